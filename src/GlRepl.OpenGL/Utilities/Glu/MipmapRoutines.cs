namespace GlRepl.OpenGL.Utilities;

/// <summary>GLU's routines that give a texture an image and its smaller levels.</summary>
internal static class MipmapRoutines
{
    private const Rule Rules = Utility.Rules | Rule.InBegin;

    [Command("gluBuild1DMipmaps", Rules)]
    public static int Build1D(GlState gl, int target, int internalFormat, int width, int format, int type,
        GlPointer data) =>
        Build(gl, Enums.Image1D, new(target, internalFormat, width, 1, null, format, type, data));

    [Command("gluBuild2DMipmaps", Rules)]
    public static int Build2D(GlState gl, int target, int internalFormat, int width, int height, int format, int type,
        GlPointer data) =>
        Build(gl, Enums.Image2D, new(target, internalFormat, width, height, null, format, type, data));

    [Command("gluBuild3DMipmaps", Rules)]
    public static int Build3D(GlState gl, int target, int internalFormat, int width, int height, int depth, int format,
        int type, GlPointer data) =>
        Build(gl, Enums.Image3D, new(target, internalFormat, width, height, depth, format, type, data));

    [Command("gluBuild1DMipmapLevels", Rules)]
    public static int Build1DLevels(GlState gl, int target, int internalFormat, int width, int format, int type,
        int level, int baseLevel, int maxLevel, GlPointer data) =>
        Build(gl, Enums.Image1D, new(target, internalFormat, width, 1, null, format, type, data),
            new(level, baseLevel, maxLevel));

    [Command("gluBuild2DMipmapLevels", Rules)]
    public static int Build2DLevels(GlState gl, int target, int internalFormat, int width, int height, int format,
        int type, int level, int baseLevel, int maxLevel, GlPointer data) =>
        Build(gl, Enums.Image2D, new(target, internalFormat, width, height, null, format, type, data),
            new(level, baseLevel, maxLevel));

    [Command("gluBuild3DMipmapLevels", Rules)]
    public static int Build3DLevels(GlState gl, int target, int internalFormat, int width, int height, int depth,
        int format, int type, int level, int baseLevel, int maxLevel, GlPointer data) =>
        Build(gl, Enums.Image3D, new(target, internalFormat, width, height, depth, format, type, data),
            new(level, baseLevel, maxLevel));

    private static int Build(GlState gl, EnumGroup targets, GivenImage given, LevelRange? wanted = null) =>
        ImageRoutines.Attempt(gl, () =>
        {
            targets.Require(given.Target, "target");
            Utility.RequireOutsideBegin(gl);
            RequireSize(given);
            PixelFormat format = ImageRoutines.Describe(given.Format, given.Type);
            int[] sides = [NearestPower(given.Width), NearestPower(given.Height), NearestPower(given.Depth ?? 1)];
            RequireTexture(given.Target, given.InternalFormat, format, isSquare: sides[0] == sides[1]);
            int maxSide = TextureSlot.Find(gl, given.Target, 0).MaxSide;
            sides = wanted is null ? Array.ConvertAll(sides, side => Math.Min(side, maxSide)) : sides;
            LevelRange levels = wanted ?? new LevelRange(0, 0, BitOperations.Log2((uint)sides.Max()));
            levels.Validate(sides.Max(), maxSide);

            var image = ScalableImage.Read(
                new ClientImage(given.Data, gl.Pixels.Unpack, format, given.Width, given.Height, given.Depth));
            for (int level = levels.Given; level <= levels.Last; level++)
            {
                bool fits = sides.AsSpan().SequenceEqual([image.Width, image.Height, image.Depth]);
                image = fits ? image : image.Scale(sides[0], sides[1], sides[2]);
                if (level >= levels.First)
                {
                    Load(gl, given, level, image, format);
                }
                sides = Array.ConvertAll(sides, side => Math.Max(1, side / 2));
            }
        });

    private static void Load(GlState gl, GivenImage given, int level, ScalableImage image, PixelFormat format)
    {
        (int target, int texel, int type) = (given.Target, given.InternalFormat, given.Type);
        (int width, int height, int depth) = (image.Width, image.Height, image.Depth);
        GlPointer pixels = Utility.Packed(new byte[(width * format.PixelBits + 7) / 8 * height * depth]);
        image.Write(new ClientImage(pixels, default, format, width, height, depth));
        switch (target)
        {
            case GL_TEXTURE_1D:
                Dispatch.TexImage1D(gl, target, level, texel, width, 0, given.Format, type, pixels);
                break;
            case GL_TEXTURE_3D:
                Dispatch.TexImage3D(gl, target, level, texel, width, height, depth, 0, given.Format, type, pixels);
                break;
            default:
                Dispatch.TexImage2D(gl, target, level, texel, width, height, 0, given.Format, type, pixels);
                break;
        }
    }

    private static void RequireSize(GivenImage given)
    {
        const int MaxSide = 2 * Limits.Texture3DSide;
        if (given.Depth is not { } depth)
        {
            ImageRoutines.RequireSize(given.Width, given.Height, least: 1);
        }
        else if (new[] { given.Width, given.Height, depth }.Any(side => side is < 1 or > MaxSide))
        {
            throw GlError.Value(
                $"needs a width, height and depth from 1 to {MaxSide}, not {given.Width}x{given.Height}x{depth}.");
        }
    }

    // What TexImage would otherwise refuse once for each level, and under its own name.
    private static void RequireTexture(int target, int internalFormat, PixelFormat format, bool isSquare)
    {
        TexelFormat texel = InternalFormats.Require(internalFormat);
        int baseFormat = texel.IsInteger ? internalFormat : InternalFormats.BaseOf(texel);
        if (texel.IsInteger || format.Content != (texel.HasDepth ? PixelContent.Depth : PixelContent.Color))
        {
            throw GlError.Operation($"cannot make a {GlNames.Of(baseFormat)} texture from {GlNames.Of(format.Format)} "
                + $"pixels.");
        }
        if (target is GL_TEXTURE_RECTANGLE or GL_TEXTURE_1D_ARRAY)
        {
            throw GlError.Enum($"cannot build mipmaps for {GlNames.Of(target)}. It takes GL_TEXTURE_2D or a face of a "
                + $"cube map.");
        }
        if (target is GL_TEXTURE_2D_ARRAY)
        {
            throw GlError.Enum($"cannot build mipmaps for GL_TEXTURE_2D_ARRAY. It takes GL_TEXTURE_3D.");
        }
        if (target is not (GL_TEXTURE_1D or GL_TEXTURE_2D or GL_TEXTURE_3D) && !isSquare)
        {
            throw GlError.Value($"needs a square image for a face of a cube map.");
        }
    }

    // Halfway goes up: 2 stays, and 3 becomes 4.
    private static int NearestPower(int side) => 1 << BitOperations.Log2((uint)(side + side / 3));

    /// <summary>Only a 3D image has a depth.</summary>
    private sealed record GivenImage(
        int Target, int InternalFormat, int Width, int Height, int? Depth, int Format, int Type, GlPointer Data);

    /// <summary>The level that the image is of, and those that the texture is to get.</summary>
    private readonly record struct LevelRange(int Given, int First, int Last)
    {
        public void Validate(int longestSide, int maxSide)
        {
            long smallest = (long)Given + BitOperations.Log2((uint)longestSide);
            if (Given < 0 || First < Given || Last < First || Last > smallest)
            {
                throw GlError.Value($"needs 0 <= level <= base <= max <= {smallest}, where the image is down to one "
                    + $"pixel, but they are {Given}, {First} and {Last}.");
            }
            if (smallest > BitOperations.Log2((uint)maxSide))
            {
                throw GlError.Value($"cannot have a side of {longestSide} at level {Given}: level 0 would be over the "
                    + $"limit of {maxSide}.");
            }
        }
    }
}
