using System.Collections.Concurrent;
using GlRepl.CommandLine;
using GlRepl.Images;
using GlRepl.Sessions;
using GlRepl.Sessions.Output;

namespace GlRepl.Tests.Authoring;

public sealed class WatchTests : SandboxTests
{
    private const string Clear = "gl.Clear(GL_COLOR_BUFFER_BIT);";

    [Fact]
    public void A_save_of_any_kind_to_any_file_that_is_used_runs_the_script_afresh()
    {
        string script = Box.Write("a.csx", $"#load \"parts/color.csx\"\n{Clear}");
        using var run = new Watching(Box, "--watch", script, "--size", "8x6", "-o", Box.PathOf("a.png"));
        run.WaitFor("a.csx(1,7): error");

        Box.Write("parts/color.csx", Color(1));
        WaitForRed("a.png", 1);
        SaveByRenaming("parts/color.csx", Color(2));
        WaitForRed("a.png", 2);

        // As Vim does: the file is away for a moment.
        File.Move(script, script + "~");
        Box.Write("a.csx", $"gl.ClearColor(LoadImage(\"b.png\").Width / 255.0, 0, 0, 1); {Clear}");
        run.WaitFor("b.png: there is no such file");
        Assert.Equal(2 << 16, Pictures.Read(Box.PathOf("a.png")).At(0, 0));
        PictureFile.Save(new Picture(4, 1, new byte[16]), Box.PathOf("b.png"));
        WaitForRed("a.png", 4);

        File.Delete(script);
        run.WaitFor("a.csx: there is no such file");
        Box.Write("elsewhere/real.csx", Clear);
        File.CreateSymbolicLink(script, "elsewhere/real.csx");
        WaitForRed("a.png", 0);
        SaveByRenaming("elsewhere/real.csx", Color(5) + Clear);
        WaitForRed("a.png", 5);
    }

    [SkippableFact]
    public void A_C_program_runs_again_at_a_save_of_its_header_or_of_a_shader_that_it_opened()
    {
        Tools.Require("cc");
        string shader = Box.Write("a.frag", "1"), program = Box.Write("a.c", $$"""
            #include <GL/gl.h>
            #include <stdio.h>
            #include "red.h"
            int main(void) {
                int red = RED + fgetc(fopen("{{shader}}", "r")) - '0';
                glClearColor(red / 255.0, 0, 0, 1); glClear(GL_COLOR_BUFFER_BIT);
            }
            """);
        using var run = new Watching(Box, "--watch", program, "--size", "8x6", "-o", Box.PathOf("a.png"));
        run.WaitFor("a.c(3): error compile");
        Box.Write("red.h", "#define RED 20");
        WaitForRed("a.png", 21);
        SaveByRenaming("a.frag", "2");
        WaitForRed("a.png", 22);
    }

    [Theory]
    [InlineData("while (true) { }"), InlineData("Thread.Sleep(-1);")]
    [InlineData("screen.Animate(t => { while (true) { } });")]
    public void A_save_interrupts_what_never_ends(string endless)
    {
        string started = Box.PathOf("started");
        string script = Box.Write("a.csx", $"File.WriteAllText(@\"{started}\", \"\"); {endless}");
        using var run = new Watching(Box, "--watch", script, "--size", "8x6", "-o", Box.PathOf("a.png"));
        Tools.WaitUntil(() => File.Exists(started), () => "The script did not start.");
        SaveByRenaming("a.csx", Color(7) + Clear);
        WaitForRed("a.png", 7);
        Assert.DoesNotContain("error", run.Error);
    }

    [Theory]
    [InlineData("LoadProgram(null, \"b.frag\");")]
    [InlineData("uint s = glCreateShader(GL_FRAGMENT_SHADER), p = glCreateProgram(); "
        + "glShaderSource(s, File.ReadAllText(Args[0])); glCompileShader(s); glAttachShader(p, s); glLinkProgram(p); "
        + "glUseProgram(p);")]
    public void A_shader_is_watched_and_a_broken_one_leaves_the_last_good_picture(string build)
    {
        static string Shader(string red) => $"void main() {{ gl_FragColor = vec4({red} / 255.0, 0, 0, 1); }}";
        Box.Write("b.frag", "#include \"c.glsl\"");
        string shader = Box.Write("c.glsl", Shader("1.0"));
        string script = Box.Write("a.csx", $"{build} gl.Rectf(-1, -1, 1, 1);");
        using var run = new Watching(Box, "--watch", script, "--size", "8x6", "-o", Box.PathOf("a.png"), "--", shader);
        WaitForRed("a.png", 1);
        SaveByRenaming("c.glsl", Shader("oops"));
        run.WaitFor("c.glsl(1): error shader-compile");
        Assert.Equal(1 << 16, Pictures.Read(Box.PathOf("a.png")).At(0, 0));
        SaveByRenaming("c.glsl", Shader("2.0"));
        WaitForRed("a.png", 2);
    }

    [Fact]
    public void A_document_is_watched_too()
    {
        static string Text(string code) => $"```csx size=8x6\n{code}\n```\n![](x.png)\n";
        using var run = new Watching(Box, "doc", "--watch", Box.Write("a.md", Text(Color(1) + Clear)));
        WaitForRed("x.png", 1);
        SaveByRenaming("a.md", Text("oops"));
        run.WaitFor("a.md(2,1): error CS0103");
        Assert.Equal(1 << 16, Pictures.Read(Box.PathOf("x.png")).At(0, 0));
        SaveByRenaming("a.md", Text(Color(2) + Clear));
        WaitForRed("x.png", 2);
    }

    [Theory]
    [InlineData("needs a file", "--watch"), InlineData("needs a file", "--watch", "-e", "1")]
    [InlineData("does not go with -i", "--steps", "s", "-i", "a.csx")]
    [InlineData("no such file", "--watch", "missing.csx")]
    [InlineData("needs a folder and a script", "--steps", "a.csx"), InlineData("use glrepl doc a.md", "a.md")]
    [InlineData("no option --chek", "doc", "--chek", "a.md")]
    [InlineData("for writing an animation", "--frames", "2", "-o", "a.c")]
    public void Bad_usage_is_named(string message, params string[] args)
    {
        RunResult result = Box.Run(args);
        Assert.Equal(2, result.ExitCode);
        Assert.Contains(message, result.Error);
    }

    [SkippableFact]
    public void The_window_follows_saves_and_keeps_the_last_good_picture()
    {
        using var desktop = new Desktop(Box);
        string script = Box.Write("a.csx", Pictures.CornerTriangle);
        using var terminal = new Tmux(Box, ["--watch", "--size", "200x100", script], $"DISPLAY={desktop.Name}");
        string window = desktop.WaitForWindow();
        desktop.WaitForPixel(window, 10, 10, Pictures.Orange);

        SaveByRenaming("a.csx", Color(200) + Clear + "Thread.Sleep(200); throw new IOException();");
        terminal.WaitFor("keeps the last good picture");
        desktop.WaitForPixel(window, 10, 10, Pictures.Orange);

        SaveByRenaming("a.csx", $"screen.Animate(t => {{ if (t > 0.1) while (true) {{ }} {Color(90)} {Clear} }});");
        desktop.WaitForPixel(window, 10, 10, 90 << 16);
        SaveByRenaming("a.csx", Color(30) + Clear);
        desktop.WaitForPixel(window, 10, 10, 30 << 16);

        SaveByRenaming("a.csx", "Console.WriteLine(6 * 7); while (true) { }");
        terminal.WaitFor("\n42");
        desktop.Close(window);
        terminal.WaitFor("exit code 0");
    }

    private static string Color(int red) => $"gl.ClearColor({red} / 255.0, 0, 0, 1);";

    private void SaveByRenaming(string name, string text) =>
        File.Move(Box.Write(name + ".new", text), Box.PathOf(name), overwrite: true);

    private void WaitForRed(string name, int red) => Tools.WaitUntil(
        () => File.Exists(Box.PathOf(name)) && Pictures.Read(Box.PathOf(name)).At(0, 0) == red << 16,
        () => $"Red never became {red}.");

    /// <summary>A run beside the test, which is ended as Ctrl+C ends it.</summary>
    private sealed class Watching : StringWriter
    {
        private readonly ConcurrentQueue<string?> written = [];
        private readonly Task<int> run;
        private volatile Host? host;

        public Watching(Sandbox box, params string[] args)
        {
            run = Task.Factory.StartNew(() => Arguments.Run(args, Null, this, Start), TaskCreationOptions.LongRunning);

            int Start(RunOptions options)
            {
                using Host started = host =
                    new Host(options, new Terminal(Null, this), box.Display, new UserFolders(null, null));
                return new Runner(started).Run(() => throw new InvalidOperationException("There is no prompt."));
            }
        }

        public string Error => string.Concat(written);

        public override void Write(string? value) => written.Enqueue(value);

        public void WaitFor(string text) =>
            Tools.WaitUntil(() => Error.Contains(text, StringComparison.Ordinal), () => $"No '{text}' in:\n{Error}");

        protected override void Dispose(bool disposing)
        {
            Tools.WaitUntil(() => host?.Interrupter.Interrupt() != true && run.IsCompleted, () => "It did not end.");
            Assert.Equal(0, run.Result);
            base.Dispose(disposing);
        }
    }
}
