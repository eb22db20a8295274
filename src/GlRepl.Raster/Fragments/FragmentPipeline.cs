namespace GlRepl.Raster;

/// <summary>What the scanner does with depths, so that hidden fragments are never queued.</summary>
internal unsafe struct EarlyDepth
{
    /// <summary>The tile's depths; null if the scanner is to test nothing.</summary>
    public int* Depths;
    public DepthTest Test;
    public DepthCoding Coding;

    /// <summary>A later stage may still reject a fragment, so the test stores nothing, and is made again.</summary>
    public bool OnlyRejects;

    /// <summary>Depths have 24 bits, and no later stage needs them.</summary>
    public bool IsPlain;

    /// <summary>Whole spans may be left out by the tile's <see cref="Occlusion"/>.</summary>
    public bool HidesSpans;
}

/// <summary>Takes queued fragments through coverage, shading and the tests of section 4.1 into the surfaces.</summary>
internal sealed unsafe class FragmentPipeline(FragmentQueue queue)
{
    private RenderState state = null!;
    private DrawStatistics? statistics;
    private TestTime time;
    private bool isImage, shapes, antialiases, shades, readsAlpha, changesOutputs, testsEarly, writesRamps;

    public readonly Occlusion Occlusion = new();
    public EarlyDepth Early;
    public FragmentCounts Counts;

    /// <summary>When the stencil and depth tests are made: as early as gives the same picture.</summary>
    private enum TestTime { Scanning, BeforeShading, AfterShading }

    public int Layer { get; private set; }

    [MethodImpl(Jit.Kernel)]
    public void Start(in Batch batch)
    {
        (state, statistics, isImage) = (batch.State, batch.Statistics, batch.IsImage);
        queue.Constants = (void*)batch.Constants;
        (FragmentStage stage, RasterState raster, int samples) = (state.Shader, state.Raster, state.Targets.Samples);
        bool fadesPoints = state.PointFadeSize > (raster.AttenuatesPoints ? 0 : raster.PointSize);

        // Programs leave smooth lines on while they draw solids.
        bool mayBeOthers = batch.Shapes != Shapes.FilledTriangles;
        bool softensOthers = raster.SmoothPoints || raster.SmoothLines || fadesPoints;
        antialiases = raster.SmoothPolygons || (mayBeOthers && softensOthers);
        shapes = isImage || antialiases || raster.StipplesPolygons || (mayBeOthers && raster.StipplesLines);
        changesOutputs = antialiases || state.ClampsColors || state.Sampling.AlphaBecomesOne;
        readsAlpha = (state.AlphaTest.HasValue || state.Sampling.AlphaGivesCoverage)
            && (stage.Outputs & ~state.Targets.IntegerOutputs & 1) != 0;
        time = readsAlpha || stage.Discards || stage.WritesDepth ? TestTime.AfterShading
            : shapes || state.TestsStencil || samples > 1 ? TestTime.BeforeShading : TestTime.Scanning;
        shades = state.Targets.ColorCount > 0 || time == TestTime.AfterShading;
        writesRamps = stage == state.FixedFunction && state.FixedFunction.OnlyTints && !isImage && !changesOutputs
            && time != TestTime.AfterShading && statistics is null && samples == 1
            && state.Targets.ColorCount == 1 && state.Targets.Colors[0] is { UsesBytes: true, Bytes.IsCommon: true };

        // Statistics must tell which test a fragment really failed first.
        testsEarly = state.TestsDepth && (time == TestTime.Scanning || (statistics is null && CanRejectEarly()));
        (Early.Test, Early.Coding, Early.OnlyRejects) = (state.DepthTest, state.DepthCoding, time != TestTime.Scanning);
        Early.IsPlain = (stage.Inputs & FragmentInputs.PositionZw) == 0
            && (!state.TestsDepth || (time == TestTime.Scanning && state.DepthCoding.IsPlain));
        Early.HidesSpans = testsEarly && statistics is null && Early.Test.RejectsFarther && Early.Coding.IsPlain;
        Counts = default;
        UseLayer(0);
    }

    /// <summary>The queue must be empty.</summary>
    [MethodImpl(Jit.Inline)]
    public void UseLayer(int layer)
    {
        Layer = layer;
        Occlusion.Forget();
        Early.Depths = !testsEarly ? null
            : DepthStencilStage.Open(state.Targets.Depth![layer], queue, 0, Early.Test.Writes);
    }

    [MethodImpl(Jit.Kernel)]
    public void Finish()
    {
        Drain();
        if (time == TestTime.Scanning)
        {
            Counts.Covered = Counts.PassedAlpha = Counts.PassedStencil = Counts.Rasterized;
        }
        state.Query?.Add(Counts);
        statistics?.Add(state.Targets.Samples == 1 ? Counts : InPixels(Counts, state.Targets.Samples));
    }

    [MethodImpl(Jit.Kernel)]
    public void Drain()
    {
        if (time != TestTime.Scanning)
        {
            Cover();
        }
        else if (statistics is not null || state.Query is not null)
        {
            Counts.PassedDepth += queue.CountAlive();
        }
        if (queue.Count != 0 && writesRamps)
        {
            ref readonly ColorTarget target = ref state.Targets.Colors[0];
            Surface surface = target.Layers[Layer];
            Wide4* tints = state.FixedFunction.Tint(queue, state);
            target.Bytes.WriteVertexColors(queue, state, tints, surface.Edit(queue.TileOf(surface), 0));
        }
        else if (queue.Count != 0 && shades)
        {
            if (state.Shader.Inputs != FragmentInputs.None)
            {
                StageInputs.Fill(queue, state);
            }
            Wide4* colors = state.Shader.Shade(queue, state, isImage);
            if (changesOutputs || time == TestTime.AfterShading)
            {
                Judge(colors);
            }
            Write(colors);
        }
        queue.Clear();
    }

    /// <summary>A part of a pixel counts as one.</summary>
    private static FragmentCounts InPixels(FragmentCounts counts, int samples)
    {
        return counts with
        {
            PassedAlpha = Pixels(counts.PassedAlpha),
            PassedStencil = Pixels(counts.PassedStencil),
            PassedDepth = Pixels(counts.PassedDepth),
            ChangedColor = Pixels(counts.ChangedColor),
        };

        long Pixels(long count) => (count + samples - 1) / samples;
    }

    /// <summary>Whether a fragment that fails the depth test now is sure to have no effect.</summary>
    private bool CanRejectEarly() => state.DepthTest.OnlyTightens && !state.Shader.WritesDepth && !isImage
        && state.Targets.Samples == 1
        && !(state.TestsStencil && (state.FrontStencil.WritesOnFailure || state.BackStencil.WritesOnFailure));

    /// <summary>All that comes before shading.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Cover()
    {
        if (shapes)
        {
            Coverage.Apply(queue, state);
        }
        if (state.Targets.Samples > 1)
        {
            SampleCoverage.Start(queue, state);
        }
        if (statistics is not null)
        {
            Counts.Covered += queue.CountAlive();
        }
        if (time == TestTime.AfterShading || queue.Count == 0)
        {
            return;
        }
        if (Test() && shades)
        {
            queue.DropDead();
        }
    }

    /// <summary>The stencil and depth tests, and counting. Returns whether there was a test.</summary>
    [MethodImpl(Jit.Inline)]
    private bool Test()
    {
        bool hasTests = state.TestsDepth || state.TestsStencil;
        if (hasTests || statistics is not null || state.Query is not null || state.Targets.Samples > 1)
        {
            DepthStencilStage.Apply(queue, state, Layer, ref Counts);
        }
        return hasTests;
    }

    /// <summary>All that comes between shading and blending, in the order of section 4.1.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Judge(Wide4* colors)
    {
        int outputs = changesOutputs ? state.Shader.Outputs & ~state.Targets.IntegerOutputs : 0;
        for (; outputs != 0; outputs &= outputs - 1)
        {
            Wide4* row = colors + BitOperations.TrailingZeroCount(outputs) * FragmentQueue.Capacity;
            if (state.ClampsColors)
            {
                ColorRows.Saturate(queue.Count, row);
            }
            if (antialiases)
            {
                ColorRows.ApplyCoverage(queue, row);
            }
        }
        if (readsAlpha && state.Sampling.AlphaGivesCoverage)
        {
            SampleCoverage.TakeFromAlpha(queue, state.Targets.Samples, colors);
        }

        // Section 4.1.3: integers in the first draw buffer turn alpha-to-one off for all.
        bool becomesOne = state.Sampling.AlphaBecomesOne && (state.Targets.IntegerOutputs & 1) == 0;
        outputs = becomesOne ? state.Shader.Outputs & ~state.Targets.IntegerOutputs : 0;
        for (; outputs != 0; outputs &= outputs - 1)
        {
            ColorRows.MakeOpaque(queue.Count,
                colors + BitOperations.TrailingZeroCount(outputs) * FragmentQueue.Capacity);
        }
        if (readsAlpha && state.AlphaTest is { } test)
        {
            ColorRows.Test(queue, test, colors);
        }
        if (time == TestTime.AfterShading)
        {
            Test();
        }
    }

    /// <summary>A buffer whose output the stage does not write is left as it is.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Write(Wide4* colors)
    {
        (FragmentStage stage, TargetSet targets) = (state.Shader, state.Targets);
        bool hasSecond = (stage.Outputs >> FragmentStage.SecondSource & 1) != 0;
        for (int sample = 0; sample < targets.Samples; sample++)
        {
            if (targets.Samples > 1)
            {
                SampleCoverage.Choose(queue, sample);
            }
            foreach (ref readonly ColorTarget target in targets.Colors.AsSpan(0, targets.ColorCount))
            {
                int output = stage.Broadcasts ? 0 : target.Output;
                if ((stage.Outputs >> output & 1) == 0)
                {
                    continue;
                }
                Surface surface = target.Layers[Layer];
                Wide4* row = colors + output * FragmentQueue.Capacity;
                int tile = queue.TileOf(surface);
                Counts.ChangedColor += target.UsesBytes
                    ? target.Bytes.Write(queue, row, surface.Edit(tile, sample), statistics is not null)
                    : WideOutput.Write(queue, state, target, surface, TileColors.Edit(surface, tile, sample), row,
                        hasSecond ? colors + FragmentStage.SecondSource * FragmentQueue.Capacity : row);
            }
        }
    }
}
