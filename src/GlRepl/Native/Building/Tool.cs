using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using GlRepl.Scripting.Running;

namespace GlRepl.Native.Building;

/// <summary>A program of the system's, with the words that always follow its name. No shell comes between.</summary>
internal sealed record Tool(string Path, string[] Words)
{
    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>Changes when it is replaced, or the program that it is told to run, as in "ccache gcc".</summary>
    public string Identity => string.Join('\0', Words.Prepend(Path).Select(word => $"{word} {Stamp(Locate(word))}"));

    /// <returns>Null if there is no such program.</returns>
    public static Tool? Find(params string[] words) => Locate(words[0]) is { } path ? new Tool(path, words[1..]) : null;

    /// <returns>Whether it succeeded, and all that it printed.</returns>
    public (bool Succeeded, string Output) Run(IEnumerable<string> arguments, CancellationToken cancellation)
    {
        using Process process = Start(arguments);
        process.StandardInput.Close();
        using CancellationTokenRegistration stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        Task<string> output = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode == 0, (output.Result + errors).TrimEnd());
    }

    private static string? Locate(string name) => name.Contains('/') ? (File.Exists(name) ? name : null)
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(':', StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => System.IO.Path.Join(folder, name)).FirstOrDefault(File.Exists);

    private static long Stamp(string? path) => path is null ? 0
        : (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)).LastWriteTimeUtc.Ticks;

    private Process Start(IEnumerable<string> arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(Path, Words.Concat(arguments))
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Win32Exception e)
        {
            string cause = Marshal.GetPInvokeErrorMessage(e.NativeErrorCode);
            throw new ProblemException("no-compiler", $"{Path} cannot be run: {cause}.");
        }
    }
}
