using System.Text;
using GlRepl.CommandLine;
using GlRepl.Sessions;

WarmUp.StartRenderer();
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
}

StandardStreams.Guard();
return Arguments.Run(args, Console.Out, Console.Error, Launcher.Run);
