namespace GlRepl.OpenGL.Tests.Explain;

public sealed class RandomExplanationTests
{
    public static TheoryData<int> Seeds => RandomSequenceTests.Seeds;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Warnings_the_journal_and_the_inspectors_never_change_what_GL_does(int seed)
    {
        using GlContext plain = new(40, 30, seed % 2 == 0);
        using GlContext watched = new(40, 30, seed % 2 == 0) { WarningsEnabled = true };
        var journal = new CallJournal(watched);
        RandomScene.Prepare(plain, seed);
        journal.BeginLine();
        RandomScene.Prepare(watched, seed);
        (List<string> plainErrors, List<string> watchedErrors, int place) = ([], [], 0);
        plain.Reported += report => plainErrors.AddRange(report.Severity == GlSeverity.Error ? [report.Id] : []);
        watched.Reported += report =>
        {
            Assert.True(report.Id.StartsWith("shader-", StringComparison.Ordinal)
                || report.Message.EndsWith('.') || report.Message.EndsWith('?'), report.Message);
            watchedErrors.AddRange(report.Severity == GlSeverity.Error ? [report.Id] : []);
        };
        watched.Locator = () => new SourceLocation(null, ++place);

        // Each context has its own copy of the calls, because some write to their arrays.
        foreach ((Call[] first, Call[] second) in Lines(seed).Zip(Lines(seed)))
        {
            Array.ForEach(first, call => call.Run(plain));
            journal.BeginLine();
            Array.ForEach(second, call => call.Run(watched));
            journal.End();
            watched.ReportFinalWarnings();
        }
        GlState gl = watched.State;
        Func<object>[] inspectors =
        [
            () => StateReport.Of(gl, "", showsAll: true), () => MatrixReport.Of(gl), () => ArrayReport.Of(gl, 4),
            () => TextureReport.Of(gl), () => CallReports.OfLists(gl), () => CallReports.OfJournal(journal, 1000),
            () => DrawReport.Of(journal), () => VertexReport.Of(journal, 0),
            () => PixelHistory.Of(gl, journal, 20, 15), () => WireframeView.Of(gl, journal),
            () => OverdrawView.Of(gl, journal),
            () => new CameraView(gl, journal, (GlOverlays)63).From(60, 25, 1),
            () => Overlays.Of(gl, journal, (GlOverlays)63), () => BufferViews.Depth(gl), () => BeginOverlay.Of(gl),
            () => Review.Of(journal, []),
        ];
        Assert.All(inspectors, inspect =>
            Assert.Null(Xunit.Record.Exception(inspect) is { } thrown and not GlInspectionException ? thrown : null));
        Assert.Equal(plainErrors, watchedErrors);
        StateDump.AssertEqual(StateDump.Of(plain), StateDump.Of(watched));
        Assert.Equal(GlTest.PictureOf(plain), GlTest.PictureOf(watched));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Undo_gives_back_the_state_and_picture_from_before_the_line(int seed)
    {
        using var gl = new GlContext(40, 30);
        RandomScene.Prepare(gl, seed);
        var journal = new CallJournal(gl, isInitial: false);
        Dictionary<int, (List<string> State, uint[] Picture)> before = [];
        foreach ((int number, Call[] line) in Lines(seed).Index())
        {
            // A call between lines makes the next one start from a copy of the state.
            if (number % 7 == 6)
            {
                gl.Indexi(number);
            }
            before[number] = (StateDump.Of(gl), GlTest.PictureOf(gl));
            journal.BeginLine(new SourceLocation(null, number));
            Array.ForEach(line, call => call.Run(gl));
            journal.End();
        }
        int undone = 0;
        for (; journal.Undo() is { } line; undone++)
        {
            StateDump.AssertEqual(before[line.Start.Line].State, StateDump.Of(gl));
            Assert.Equal(before[line.Start.Line].Picture, GlTest.PictureOf(gl));
        }
        Assert.Equal(before.Count, undone);
    }

    private static IEnumerable<Call[]> Lines(int seed) =>
        new RandomCalls(seed, hostility: seed % 3 == 0 ? 0.2 : 0.02).Sequence(400, _ => true).Chunk(50).Where(line =>
            line.Length == 50).Take(12);
}
