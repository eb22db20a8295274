namespace GlRepl.OpenGL.Utilities;

/// <summary>How finely one parameter is sampled between each two breaks: inside, and along the two borders.</summary>
internal sealed class SampleRates(double[] breaks, int stepProperty)
{
    private readonly int[] inside = new int[breaks.Length - 1];
    private readonly int[][] borders = [new int[breaks.Length - 1], new int[breaks.Length - 1]];

    public double[] Breaks => breaks;

    public int Spans => inside.Length;

    public long Total => inside.Sum(steps => (long)steps);

    /// <summary>Takes in one patch, which may lie at either border.</summary>
    public void Measure(NurbsSampling sampling, int span, Vector4[][] curves, bool isFirst, bool isLast)
    {
        borders[0][span] = isFirst ? Steps([curves[0]]) : borders[0][span];
        borders[1][span] = isLast ? Steps([curves[^1]]) : borders[1][span];
        inside[span] = Math.Max(Math.Max(inside[span], Steps(curves)), Math.Max(borders[0][span], borders[1][span]));

        int Steps(Vector4[][] some) => sampling.Steps(some, breaks[span + 1] - breaks[span], stepProperty);
    }

    public double[] Border(int side) => [.. Samples(borders[side])];

    /// <summary>
    /// Beside a border with far fewer samples the triangles are long, and a line close to it keeps them narrow.
    /// </summary>
    public double[] Lines(SampleRates across)
    {
        List<double> lines = Samples(inside);
        (double low, double high) = (across.Coarseness(0), across.Coarseness(1));
        (double firstStep, double lastStep) = (lines[1] - lines[0], lines[^1] - lines[^2]);
        if (low < 0.5)
        {
            lines.Insert(1, lines[0] + low * firstStep);
        }
        if (high < 0.5)
        {
            lines.Insert(lines.Count - 1, lines[^1] - high * lastStep);
        }
        return [.. lines];
    }

    private double Coarseness(int side) => borders[side].Zip(inside, (few, many) => (double)few / many).Min();

    private List<double> Samples(int[] steps) =>
    [
        .. steps.SelectMany((count, span) => Enumerable.Range(0, count)
            .Select(i => breaks[span] + (breaks[span + 1] - breaks[span]) * i / count)),
        breaks[^1],
    ];
}

/// <summary>
/// The parameters at which a shape is evaluated. The lines run across all its patches, so those meet without cracks. At
/// a border they move to samples that depend on that border's curve alone, so two surfaces that share it meet too.
/// </summary>
internal sealed class SampleGrid(SampleRates u, SampleRates v)
{
    private readonly double[][] uBorders = [u.Border(0), u.Border(1)], vBorders = [v.Border(0), v.Border(1)];

    public double[] U { get; } = u.Lines(v);

    public double[] V { get; } = v.Lines(u);

    public (double U, double V) this[int i, int j] => (
        j == 0 || j == V.Length - 1 ? Nearest(uBorders[Math.Sign(j)], U[i]) : U[i],
        i == 0 || i == U.Length - 1 ? Nearest(vBorders[Math.Sign(i)], V[j]) : V[j]);

    /// <summary>The lines at the two ends of an interval between breaks.</summary>
    public static (int First, int Last) LinesOf(double[] lines, double[] breaks, int span) =>
        (Array.BinarySearch(lines, breaks[span]), Array.BinarySearch(lines, breaks[span + 1]));

    private static double Nearest(double[] samples, double value)
    {
        int below = KnotVector.SpanOf(samples, value);
        return value - samples[below] <= samples[below + 1] - value ? samples[below] : samples[below + 1];
    }
}
