using GlRepl.Windowing.Animation;

namespace GlRepl.Native.Glfw;

/// <summary>
/// glfwGetTime. While pictures are recorded the scene's clock stands still within a frame, so a program that waits for
/// time to pass would wait for ever. For such a program this clock runs ahead, by steps that are the same in every run.
/// </summary>
internal sealed class GlfwClock(SceneClock scene)
{
    // More readings than any frame needs for its objects.
    private const int PatientReadings = 100_000;
    private const double Step = 0.001;

    private double origin, reached;
    private int readings;

    public double Seconds
    {
        get => Elapsed - origin;
        set => origin = Elapsed - value;
    }

    /// <summary>The time, whatever the program has set it to.</summary>
    public double Elapsed => Math.Max(scene.Seconds, reached);

    public double Read()
    {
        if (++readings > PatientReadings)
        {
            Wait();
        }

        return Seconds;
    }

    /// <summary>The program seems to be waiting.</summary>
    public void Wait() => reached = scene.IsRunning ? reached : Elapsed + Step;

    public void StartFrame() => readings = 0;
}
