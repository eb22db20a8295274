namespace GlRepl.Tests.Controls;

/// <summary>Lines that read a control run again when it moves, as if they had been typed with the new value.</summary>
public sealed class RerunTests : SandboxTests
{
    private const string Move = "gl.Translatef(Slider(\"x\", 0, 9, 1), 0, 0);";
    private const string Moved = "gl.Get(GL_MODELVIEW_MATRIX)[12]";

    [Fact]
    public void GL_state_and_variables_start_afresh() => Assert.Equal("(7, 1, 1, 5)\n3", Values($$"""
        var list = new List<int>(); gl.Translatef(2, 0, 0);
        {{Move}}
        list.Add(4); uint name = gl.GenLists(1); float read = Slider("x", 0, 9, 1);
        :set x=3
        :set x 5
        ((float){{Moved}}, list.Count, name, read)
        :set reset
        {{Moved}}
        """));

    [Fact]
    public void Static_variables_are_initialised_again_and_later_lines_see_them() => Assert.Equal("(1, 4)", Values("""
        class Kept { public static readonly List<float> All = []; }
        Kept.All.Add(Slider("x", 0, 9, 1));
        :set x=3
        :set x=4
        (Kept.All.Count, Kept.All[0])
        """));

    [Fact]
    public void Undone_lines_stay_undone_and_undo_goes_on_working()
    {
        string[] lines = Values($"""
            gl.Translatef(20, 0, 0);
            {Move}
            gl.Translatef(300, 0, 0);
            :undo
            :size 30x20
            :set x=4
            ((float){Moved}, screen.Width)
            :undo 2
            ((float){Moved}, screen.Width)
            """).Split('\n');
        Assert.Equal(["(24, 30)", "(20, 640)"], lines.Where(line => line.StartsWith('(')));
    }

    [Fact]
    public void Each_line_calls_the_function_that_it_called_the_first_time() => Assert.Equal("6\n(8, 40, 8)", Values("""
        float f() => 2; float g() => f();
        float a = g() * Slider("x", 0, 9, 3); screen.OnKey(_ => { });
        a
        var copy = _;
        float f() => 10;
        float b = g() * Slider("x", 0, 9, 3);
        :set x=4
        (a, b, copy)
        """));

    [Fact]
    public void Files_are_left_alone()
    {
        string folder = Box.Folder;
        Assert.Equal("", Values($$"""
            Directory.CreateDirectory(@"{{folder}}/d"); string In(string name) => @"{{folder}}/d/" + name;
            File.AppendAllText(In("log"), $"{Slider("x", 0, 9, 1)}"); screen.Save(In("a.png"));
            using (var writer = new StreamWriter(In("log"), true)) writer.Write("w");
            File.Move(In("a.png"), In("b.png"))
            :set x=2
            """));
        Assert.Equal(["b.png", "log"], Directory.GetFiles(Box.PathOf("d")).Select(Path.GetFileName).Order());
        Assert.Equal("1w", File.ReadAllText(Box.PathOf("d/log")));
    }

    [Theory]
    [InlineData("foreach (var file in folder.GetFiles()) file.Delete();")]
    [InlineData("foreach (var entry in folder.GetFileSystemInfos()) entry.Delete();")]
    [InlineData("foreach (var file in folder.GetFiles()) file.MoveTo(file.FullName + 1);")]
    [InlineData("folder.Delete(true); folder.Create();")]
    [InlineData("Array.ForEach(folder.GetFiles(), file => File.Delete(file.FullName));")]
    [InlineData("void Drop(FileInfo file) => file.Delete(); Array.ForEach(folder.GetFiles(), Drop);")]
    public void What_cleared_a_folder_spares_the_pictures_that_were_saved_there_afterwards(string clearing)
    {
        Assert.Equal("", Values($$"""
            var folder = Directory.CreateDirectory(@"{{Box.Folder}}/d");
            {{clearing}}
            {{Move}} screen.Save(folder.FullName + "/a.png");
            :set x=2
            """));
        Assert.True(File.Exists(Box.PathOf("d/a.png")));
    }

    [Fact]
    public void Output_is_not_repeated_and_a_new_failure_is_told_once()
    {
        TextWriter console = Console.Out;
        using var printed = new StringWriter();
        Console.SetOut(printed);
        RunResult result = Box.Pipe("""
            Console.Write("once"); gl.Enable(12345);
            int n = IntSlider("n", -5, 5, 1); gl.LineWidth(n); int item = new[] { 7, 8, 9 }[n];
            :set n=-1
            :set n=-2
            :set n=2
            item
            """);
        Console.SetOut(console);
        Assert.Equal(("once", "9"), (printed.ToString(), result.Out));
        string[] ids = ["GL_INVALID_ENUM", "GL_INVALID_VALUE", "IndexOutOfRangeException"];
        Assert.All(ids, id => Assert.Single(result.Error.Split('\n'), line => line.Contains(id)));
    }

    [Fact]
    public void A_line_that_was_stopped_runs_up_to_the_statement_that_never_ended() => Assert.Equal("12", Box.Pipe("""
        float a = Slider("x", 0, 9, 1) * 3; while (true) { }
        :set x=4
        a
        """, "--timeout", "3").Out);

    [Fact]
    public void A_control_that_only_frames_read_runs_no_line_again() => Assert.Equal("(2, 6)", Values("""
        int frames; float seen; void draw() => seen = Slider("x", 0, 9, 1);
        draw();
        screen.Animate(t => { frames++; draw(); });
        :set x=6
        (frames, seen)
        """));

    [Fact]
    public void Reshape_is_called_only_for_what_it_reads() => Assert.Equal("\"r1 d0 d5 r7 d5 \"", Values("""
        string log = ""; glutReshapeFunc((w, h) => log += $"r{Slider("fov", 0, 9, 1)} ");
        glutDisplayFunc(() => log += $"d{Slider("x", 0, 9, 0)} "); glutMainLoop();
        :set x=5
        :set fov=7
        log
        """));

    [Fact]
    public void Running_again_keeps_no_earlier_state() => Assert.Equal("true", Values($$"""
        var big = new byte[1 << 20]; {{Move}}
        gl.BindBuffer(GL_ARRAY_BUFFER, 1); gl.BufferData(GL_ARRAY_BUFFER, big.Length, big, GL_STATIC_DRAW);
        if (AppContext.GetData("memory") is null) AppContext.SetData("memory", GC.GetTotalMemory(true));
        {{string.Join('\n', Enumerable.Range(2, 40).Select(i => $":set x={i % 9}"))}}
        GC.GetTotalMemory(true) - (long)AppContext.GetData("memory") < 20 << 20
        """));
}
