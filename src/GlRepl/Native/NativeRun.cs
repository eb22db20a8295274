using System.Text.RegularExpressions;
using GlRepl.Native.Building;
using GlRepl.Native.Running;
using GlRepl.Scripting;
using GlRepl.Scripting.Running;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;

namespace GlRepl.Native;

/// <summary>Evaluates a C or C++ program as a script: builds it, loads it and starts it.</summary>
internal static partial class NativeRun
{
    public static ScriptResult Evaluate(Host host, ScriptSource main, CancellationToken cancellation)
    {
        ScriptEngine engine = host.Session.Engine;
        NativeProgram? program = null;
        engine.Sources.Add(main);
        ScriptRuntime.At = 0;
        ScriptResult loaded = engine.Run(() => program = Load(host, main, cancellation), cancellation);
        if (program is null)
        {
            return loaded.Outcome == Outcome.Threw ? loaded with { Outcome = Outcome.Rejected } : loaded;
        }

        string name = Path.ChangeExtension(main.Name, null) ?? "program";
        return engine.Run(() => program.Start([name, .. host.Options.ScriptArguments]), cancellation);
    }

    private static NativeProgram Load(Host host, ScriptSource main, CancellationToken cancellation)
    {
        if (OperatingSystem.IsWindows() || !Environment.Is64BitProcess)
        {
            throw new ProblemException("platform",
                "C and C++ programs run only on 64-bit Linux and macOS. On Windows, use glrepl in WSL.");
        }

        IEnumerable<string> more = main.Name == host.Options.ScriptPath ? host.Options.MoreSources : [];
        ScriptSource[] others = [.. more.Select(path => ScriptFile.Read(path))];
        Array.ForEach(others, host.Session.Engine.Sources.Add);

        CacheFolder? cache = host.Options.NoCache || host.Folders.Cache is not { } folder ? null : new(folder);
        using var build = new NativeBuild(host, cache, cancellation);
        BuiltProgram built = build.Run([main, .. others]);
        AddHeadersWithShaders(host.Session.Engine.Sources, built);

        host.NativeProgram?.Dispose();
        return host.NativeProgram = new NativeProgram(host, built, Open(build.Write("program.so", built.Library)));
    }

    // A shader's errors are placed by looking for its text in the session's sources.
    private static void AddHeadersWithShaders(SourceMap sources, BuiltProgram built)
    {
        foreach (string path in built.Files.Except(sources.All.Select(source => source.Path).OfType<string>()).ToList())
        {
            if (SiteNames.Read(path) is { } header && ShaderText().IsMatch(header.Text))
            {
                sources.Add(header);
            }
        }
    }

    private static NativeRuntime Open(string library)
    {
        try
        {
            return new NativeRuntime(library);
        }
        catch (Exception e) when (e is DllNotFoundException or BadImageFormatException)
        {
            // .NET's own advice comes first, and then the system's words.
            string cause = e.Message.Split('\n', StringSplitOptions.RemoveEmptyEntries)[^1];
            throw new ProblemException("load", $"The program was built, but cannot be loaded: {cause}. Its libraries "
                + "must be on LD_LIBRARY_PATH, and TMPDIR must be a folder from which programs may run.");
        }
    }

    [GeneratedRegex(@"#version \d|\bgl_[A-Z]")]
    private static partial Regex ShaderText();
}
