using GlRepl.Glsl;

namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// A variable of the fragment shaders that have it, over a dim copy of the picture. If none of them drew in the window,
/// it is shown as they left it in the framebuffer object that they last drew in.
/// </summary>
internal sealed class VariableView(string text) : PictureProbe
{
    // Marks a pixel without a value. No shader comes upon just this number.
    private const float NoValue = -1.2345679e37f;

    private readonly Dictionary<uint, Layer> layers = [];
    private readonly Dictionary<LinkedStage, ShownPath?> paths = [];
    private string? refusal;
    private uint latest;

    protected override bool KeepsScale => true;

    public static (Canvas Picture, string Caption) Of(GlState gl, CallJournal journal, string text)
    {
        var view = new VariableView(text);
        view.Run(journal);
        uint name = view.layers.ContainsKey(0) || !view.layers.ContainsKey(view.latest)
            ? view.layers.Keys.DefaultIfEmpty().Min() : view.latest;
        Layer layer = view.layers.GetValueOrDefault(name) ?? throw new GlInspectionException(view.WhyNot());
        Surface surface = layer.Target.Colors;
        gl.Renderer.Flush();
        Canvas canvas = name != 0 ? Canvas.Blank(gl) : Canvas.Dimmed(gl);
        string title = name == 0 ? text : $"{text} in framebuffer {name}";
        int components = layer.Path.Components.Length;
        var picture = new ValuePicture(title, Row, surface.Bounds.Width, surface.Bounds.Height, components);
        return (canvas, picture.Paint(canvas, stretches: components == 1));

        Vector4?[] Row(int y) => Array.ConvertAll(ValuePicture.Row(surface, y),
            four => four!.Value.X == NoValue ? (Vector4?)null : layer.Path.Pick(four.Value));
    }

    protected override void Try(DrawCall call)
    {
        Framebuffer target = Gl.Framebuffer.Draw;
        Layer? layer = layers.GetValueOrDefault(target.Name);
        layer = layer?.Shape == target.Shape && layer.Target.Colors.Scale == target.Scale ? layer : null;
        if (!TrialTarget.CanTake(Gl) || Gl.Fragments.ColorMasks == 0)
        {
            return;
        }
        if (Gl.Programs.Linked?.Fragment is not { } shader || PathIn(shader) is not { } path)
        {
            // What is opaque hides the values behind it.
            if (!Gl.Fragments.Blends)
            {
                layer?.Target.Draw(Gl, call, target.Shape.Bounds, new Eraser());
            }
            return;
        }
        if (ProgramVariants.Of(Gl.Programs.InUse!, ShaderStage.Fragment,
            new LoweringOptions(Shown: path.Variable)) is not { } program)
        {
            refusal = Invocations.TooLarge;
            return;
        }
        if (layer is null)
        {
            layers[target.Name] = layer = new Layer(new TrialTarget(), target.Shape, path);
            layer.Target.Fit(Gl);
            Erase(layer, target.Shape.Bounds);
        }
        latest = target.Name;

        // The variable has taken the place of the alpha.
        (bool testsAlpha, MultisampleState sampling) = (Gl.Fragments.TestsAlpha, Gl.Fragments.Multisampling);
        (Gl.Fragments.TestsAlpha, Gl.Fragments.Multisampling) = (false, new MultisampleState { IsOn = sampling.IsOn });
        ProgramVariants.Use(Gl, program, () => layer.Target.Draw(Gl, call, target.Shape.Bounds));
        (Gl.Fragments.TestsAlpha, Gl.Fragments.Multisampling) = (testsAlpha, sampling);
    }

    protected override void Forget(uint framebuffer, PixelRect area)
    {
        if (layers.GetValueOrDefault(framebuffer) is not { } layer)
        {
            return;
        }
        if (area == layer.Shape.Bounds)
        {
            layers.Remove(framebuffer);
        }
        else
        {
            Erase(layer, area.Intersect(layer.Shape.Bounds));
        }
    }

    private static void Erase(Layer layer, PixelRect area) =>
        ColorCoding.Clear(layer.Target.Colors, area.Times(layer.Target.Colors.Scale), new Vector4(NoValue),
            ColorCoding.AllChannels, isSrgb: false);

    /// <summary>Another shader's variable of the same name may fit the path, so a misfit is only noted.</summary>
    private ShownPath? PathIn(LinkedStage shader)
    {
        if (paths.TryAdd(shader, null))
        {
            try
            {
                paths[shader] = ShownPath.Find(shader, text);
            }
            catch (GlInspectionException misfit)
            {
                refusal = misfit.Message;
            }
        }
        return paths[shader];
    }

    private string WhyNot()
    {
        string[] names = [.. paths.Keys.SelectMany(ShownPath.VariablesOf).Select(variable => variable.Name).Distinct()];
        string name = text.Split('.', '[')[0];
        return refusal ?? (names.Length == 0 || names.Contains(name)
            ? $"no fragment shader with a variable '{name}' has drawn since the last clear."
            : $"no fragment shader of the picture has a variable '{name}'. "
                + (Spelling.Closest(name, names) is { } meant ? $"Did you mean {meant}?"
                : $"They have {string.Join(", ", names.Take(20))}."));
    }

    private sealed record Layer(TrialTarget Target, FramebufferShape Shape, ShownPath Path);

    private sealed unsafe class Eraser : FragmentTap
    {
        public override Wide4* Shade(FragmentQueue queue, RenderState state, bool isImage)
        {
            Wide4* colors = base.Shade(queue, state, isImage);
            for (int i = 0; i < queue.Count; i++)
            {
                colors[i].X = new Vector<float>(NoValue);
            }
            return colors;
        }
    }
}
