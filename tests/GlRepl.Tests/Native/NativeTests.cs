namespace GlRepl.Tests.Native;

/// <summary>A base for tests that compile C.</summary>
public abstract class NativeTests : SandboxTests
{
    protected NativeTests() => Tools.Require("cc", "c++");

    /// <summary>One line that has a main open a window of 8x6, and hand over to <c>display</c>.</summary>
    protected static string Glut(string more = "") =>
        "glutInit(&argc, argv); glutInitWindowSize(8, 6); glutCreateWindow(argv[0]); glutDisplayFunc(display); "
        + $"{more} glutMainLoop();";

    protected static T With<T>(string variable, string value, Func<T> run)
    {
        string? before = Environment.GetEnvironmentVariable(variable);
        Environment.SetEnvironmentVariable(variable, value);
        try
        {
            return run();
        }
        finally
        {
            Environment.SetEnvironmentVariable(variable, before);
        }
    }

    /// <summary>As the cache takes no file that may have been saved while it was compiled.</summary>
    protected string WriteEarlier(string name, string text)
    {
        File.SetLastWriteTimeUtc(Box.Write(name, text), DateTime.UtcNow.AddMinutes(-1));
        return Box.PathOf(name);
    }

    /// <summary>The colour in the middle of what a correct program draws.</summary>
    protected int ColorOf(params string[] args)
    {
        Assert.Equal(new RunResult(0, "", ""), Box.Run(["--strict", "-o", Box.PathOf("out.png"), .. args]));
        return Pictures.Read(Box.PathOf("out.png")).At(4, 3);
    }
}
