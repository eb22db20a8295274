namespace GlRepl.OpenGL.Debugging;

/// <summary>Gathers the shots of what was drawn in the window since its last clear.</summary>
internal sealed class SceneProbe(GlOverlays overlays, bool keepsShapes) : Probe
{
    private const int MostShots = 64, MostLights = 16, MostLabels = 1000, MostCorners = 1 << 20, MostVertices = 1 << 17;

    private readonly List<Shot> shots = [];
    private readonly List<PixelRect> cleared = [];
    private readonly WorldFinder finder = new();
    private Shot? unused;
    private int corners, vertices;

    protected override bool KeepsScale => true;

    private Viewport Viewport => RasterSetup.ViewportOf(Gl);

    /// <summary>In the order of their first draws. With no draw, there is the one that a draw would have.</summary>
    public static List<Shot> ShotsOf(CallJournal journal, GlOverlays overlays, bool keepsShapes)
    {
        List<Shot> all = [];
        List<SceneProbe> probes = LookBack(journal, _ => new SceneProbe(overlays, keepsShapes)).Probes;
        foreach (SceneProbe probe in probes)
        {
            probe.cleared.ForEach(area => Forget(all, area));
            foreach (Shot shot in probe.shots)
            {
                if (all.Find(earlier => earlier.Matches(shot.Projection, shot.Viewport)) is { } earlier)
                {
                    earlier.Absorb(shot);
                }
                else
                {
                    all.Add(shot);
                }
            }
        }
        return all.Count > 0 ? all : [probes[^1].unused!];
    }

    public override void Cleared(int mask)
    {
        base.Cleared(mask);
        if ((mask & GL_COLOR_BUFFER_BIT) != 0 && FragmentNotes.WritesColor(Gl))
        {
            cleared.Add(FramebufferState.WritableArea(Gl));
            Forget(shots, cleared[^1]);
        }
    }

    protected override void Wiped()
    {
        shots.Clear();
        (corners, vertices) = (0, 0);
    }

    protected override void Ended() => unused = NewShot(Spaces.Of(Gl));

    protected override void Finished(RecordedCall call)
    {
        finder.Follow(Gl, call);
        if (call is { Host.Name: HostCall.Label, Arguments: [float x, float y, float z, string text] }
            && Gl.Framebuffer.DrawsToWindow && Gl.RenderModes.IsRendering
            && Spaces.Of(Gl) is var spaces && ShotFor(spaces) is { Labels.Count: < MostLabels } shot)
        {
            shot.Labels.Add((Vector4.Transform(new Vector4(x, y, z, 1), spaces.Model), text));
        }
    }

    protected override void Drawing(DrawCall call)
    {
        if (!Gl.Framebuffer.DrawsToWindow || Gl.Pipeline.Vertices.DropsImages || call.Count == 0
            || (overlays == GlOverlays.Labels && !keepsShapes))
        {
            return;
        }
        Spaces spaces = Spaces.Of(Gl);
        if (ShotFor(spaces) is not { } shot)
        {
            return;
        }
        shot.World = shot.VertexCount == 0 ? spaces.World ?? finder.World(Gl) : shot.World;
        shot.VertexCount += call.Count;
        if (Gl.Fragments.TestsDepth)
        {
            shot.DepthOrder = Gl.Fragments.DepthFunction is GL_GREATER or GL_GEQUAL ? -1 : 1;
        }
        NoteLights(shot);
        var draw = new EyeDraw(Gl, call, spaces);
        int wanted = (overlays & (GlOverlays.Vertices | GlOverlays.Normals)) != 0 ? MostVertices / 4 : 4;
        List<DrawnVertex> read = draw.Vertices(Math.Min(wanted, MostVertices - vertices), numbers: !Call.IsRoutine);
        shot.Vertices.AddRange(read);
        shot.HasCrowds |= read.Count > EyeDraw.MostNumbered && !Call.IsRoutine;
        vertices += read.Count;
        corners += keepsShapes ? draw.AddShapes(shot.Shapes, MostCorners - corners) : 0;
    }

    private static void Forget(List<Shot> shots, PixelRect area) =>
        shots.RemoveAll(shot => shot.Viewport.Bounds.Intersect(area) == shot.Viewport.Bounds);

    private void NoteLights(Shot shot)
    {
        for (int i = 0; Gl.Lighting.Enabled && i < Capacity.Lights && shot.Lights.Count < MostLights; i++)
        {
            Light light = Gl.Lighting.Lights[i];
            var lit = new LitLight(
                i, light.Position, light.SpotDirection.AsVector3(), light.SpotCutoff, light.Diffuse.AsVector3());
            if (light.Enabled && !shot.Lights.Contains(lit))
            {
                shot.Lights.Add(lit);
            }
        }
    }

    private Shot? ShotFor(Spaces spaces)
    {
        Shot? known = shots.Find(shot => shot.Matches(spaces.Projection, Viewport));
        if (known is null && shots.Count < MostShots)
        {
            shots.Add(known = NewShot(spaces));
        }
        return known;
    }

    private Shot NewShot(Spaces spaces) =>
        new(spaces.Projection, Viewport) { World = spaces.World ?? finder.World(Gl) };
}
