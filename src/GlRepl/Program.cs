using System.Text;
using GlRepl.CommandLine;

if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
}

return Arguments.Run(args, Console.Out, Console.Error, Launcher.Run);
