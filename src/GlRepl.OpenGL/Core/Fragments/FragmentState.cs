namespace GlRepl.OpenGL.Core;

/// <summary>The tests on each fragment (section 4.1), and the write masks (section 4.2.2).</summary>
[Copied]
internal sealed partial class FragmentState(int width, int height)
{
    public bool Scissors, TestsAlpha, TestsDepth, Dithers = true, UsesColorLogic, UsesIndexLogic, EncodesSrgb;
    public (int X, int Y, int Width, int Height) ScissorBox = (0, 0, width, height);
    public int AlphaFunction = GL_ALWAYS, DepthFunction = GL_LESS, Logic = GL_COPY;

    /// <summary>As it was given. It is clamped when fragment colours are.</summary>
    public float AlphaReference;

    /// <summary>Four bits for each draw buffer, from red to alpha.</summary>
    public uint ColorMasks = uint.MaxValue;
    public bool WritesDepth = true;
    public int IndexWriteMask = -1;

    public StencilState Stencil = new();
    public BlendState Blending = new();
    public MultisampleState Multisampling = new();
    public ColorClamping Clamping = new();

    public bool TestsStencil => Stencil.IsOn;

    public int StencilWriteMask => Stencil.Front.WriteMask;

    /// <summary>For the first draw buffer.</summary>
    public bool Blends => (Blending.Buffers & 1) != 0;

    /// <summary>1 or 0 for each channel of the first draw buffer.</summary>
    public Vector4 ColorWrites => new(ColorMasks & 1, ColorMasks >> 1 & 1, ColorMasks >> 2 & 1, ColorMasks >> 3 & 1);

    /// <summary>
    /// Sets the rectangle, in pixels from the lower left, outside which GL_SCISSOR_TEST lets nothing be drawn or
    /// cleared.
    /// </summary>
    [Command]
    public static void Scissor(GlState gl, int x, int y, [NonNegative] int width, [NonNegative] int height) =>
        gl.Fragments.ScissorBox = (x, y, width, height);

    /// <summary>Sets how GL_ALPHA_TEST compares each fragment's alpha with a reference from 0 to 1.</summary>
    [Command]
    public static void AlphaFunc(GlState gl, [Of(nameof(Enums.Comparison))] int func, float @ref) =>
        (gl.Fragments.AlphaFunction, gl.Fragments.AlphaReference) = (func, @ref);

    /// <summary>Sets how GL_DEPTH_TEST compares each fragment's depth with the stored one.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void DepthFunc(GlState gl, [Of(nameof(Enums.Comparison))] int func) =>
        gl.Pipeline.Set(ref gl.Fragments.DepthFunction, func);

    /// <summary>Sets how GL_COLOR_LOGIC_OP combines the bits of the new and the stored colour.</summary>
    [Command]
    public static void LogicOp(GlState gl, [Of(nameof(Enums.LogicOp))] int opcode) => gl.Fragments.Logic = opcode;

    /// <summary>Says which colour channels drawing and clearing may change.</summary>
    [Command]
    public static void ColorMask(GlState gl, bool red, bool green, bool blue, bool alpha) =>
        gl.Fragments.ColorMasks = MaskOf(red, green, blue, alpha) * 0x11111111;

    /// <summary>ColorMask, for one draw buffer.</summary>
    [Command(Alias = "glColorMaskIndexedEXT")]
    [Raises(GL_INVALID_VALUE, "index is 8 or more")]
    public static void ColorMaski(GlState gl, uint index, bool r, bool g, bool b, bool a)
    {
        int shift = 4 * ColorBuffers.RequireIndex(index, nameof(index));
        gl.Fragments.ColorMasks = (gl.Fragments.ColorMasks & ~(0xFu << shift)) | MaskOf(r, g, b, a) << shift;
    }

    /// <summary>Says whether drawing and clearing may change the depth buffer.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void DepthMask(GlState gl, bool flag) => gl.Pipeline.Set(ref gl.Fragments.WritesDepth, flag);

    /// <summary>Sets the write mask of a colour-index window. It has no effect on an RGBA picture.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void IndexMask(GlState gl, uint mask) => gl.Fragments.IndexWriteMask = (int)mask;

    public static void Describe(StateTable<GlState> table) => table
        .SavedBy(GL_DEPTH_BUFFER_BIT)
        .Capability(GL_DEPTH_TEST, gl => ref gl.Fragments.TestsDepth)
        .Enum(GL_DEPTH_FUNC, gl => ref gl.Fragments.DepthFunction, Enums.Comparison)
        .Flag(GL_DEPTH_WRITEMASK, gl => ref gl.Fragments.WritesDepth)
        .SavedBy(GL_COLOR_BUFFER_BIT)
        .Capability(GL_ALPHA_TEST, gl => ref gl.Fragments.TestsAlpha)
        .Capability(GL_DITHER, gl => ref gl.Fragments.Dithers)
        .Capability(GL_COLOR_LOGIC_OP, gl => ref gl.Fragments.UsesColorLogic)
        .Capability(GL_INDEX_LOGIC_OP, gl => ref gl.Fragments.UsesIndexLogic)
        .Enum(GL_ALPHA_TEST_FUNC, gl => ref gl.Fragments.AlphaFunction, Enums.Comparison)
        .Capability(GL_FRAMEBUFFER_SRGB, gl => ref gl.Fragments.EncodesSrgb)
        .Custom(GL_ALPHA_TEST_REF, ValueKind.Normalized, 1,
            (gl, values) => values[0] = ColorClamping.AsUsed(gl, new Vector4(gl.Fragments.AlphaReference)).X,
            (gl, values) => gl.Fragments.AlphaReference = (float)values[0])
        .Enum(GL_LOGIC_OP_MODE, gl => ref gl.Fragments.Logic, Enums.LogicOp)
        .Custom(GL_COLOR_WRITEMASK, ValueKind.Boolean, 4, (gl, values) => ReadMask(gl, 0, values),
            (gl, values) => ColorMask(gl, values[0] != 0, values[1] != 0, values[2] != 0, values[3] != 0))
        .Indexed(GL_COLOR_WRITEMASK, TargetSet.MaxColors, 4, ReadMask)
        .Integer(GL_INDEX_WRITEMASK, gl => ref gl.Fragments.IndexWriteMask)
        .SavedBy(GL_SCISSOR_BIT)
        .Capability(GL_SCISSOR_TEST, gl => ref gl.Fragments.Scissors)
        .Rectangle(GL_SCISSOR_BOX, gl => ref gl.Fragments.ScissorBox)
        .Include(BlendState.Describe).Include(StencilState.Describe).Include(MultisampleState.Describe)
        .Include(ColorClamping.Describe);

    /// <summary>The channels of a draw buffer that may change, with bit 0 for red.</summary>
    public int ChannelsOf(int buffer) => (int)(ColorMasks >> (4 * buffer) & 0xF);

    public bool ClampsFragmentColor(GlState gl) =>
        !gl.IsCore && ColorClamping.Applies(Clamping.Fragment, gl.Framebuffer.Draw);

    public bool ClampsVertexColor(GlState gl) =>
        !gl.IsCore && ColorClamping.Applies(Clamping.Vertex, gl.Framebuffer.Draw);

    public bool ClampsReadColor(GlState gl) => Clamping.Read != GL_FIXED_ONLY ? Clamping.Read == GL_TRUE
        : gl.Framebuffer.Read.ReadAttachment?.Image?.Format.Kind is null or ChannelKind.Unorm or ChannelKind.Snorm;

    private static uint MaskOf(bool red, bool green, bool blue, bool alpha) =>
        (red ? 1u : 0) | (green ? 2u : 0) | (blue ? 4u : 0) | (alpha ? 8u : 0);

    private static void ReadMask(GlState gl, int buffer, Span<double> values)
    {
        int channels = gl.Fragments.ChannelsOf(buffer);
        values.Put(channels & 1, channels >> 1 & 1, channels >> 2 & 1, channels >> 3);
    }
}
