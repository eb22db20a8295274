using static GlRepl.OpenGL.EnumGroup;

namespace GlRepl.OpenGL;

/// <summary>
/// What each enum parameter accepts. Where a group is in the order of a Raster enum, its index is that enum's value.
/// </summary>
internal static class Enums
{
    public static readonly EnumGroup Error = new([GL_NO_ERROR, .. Range(GL_INVALID_ENUM, 6)], nameof(GL_NO_ERROR));
    public static readonly EnumGroup StringName = new([GL_VENDOR, GL_RENDERER, GL_VERSION, GL_EXTENSIONS]);
    public static readonly EnumGroup HintMode = new([GL_DONT_CARE, GL_FASTEST, GL_NICEST]);

    // Vertices, arrays and buffers
    public static readonly EnumGroup Primitive = new(Range(GL_POINTS, 10));
    public static readonly EnumGroup TextureUnit = new(Range(GL_TEXTURE0, Capacity.TextureUnits));
    public static readonly EnumGroup ClientArray =
        new([GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY,
        GL_FOG_COORD_ARRAY, GL_EDGE_FLAG_ARRAY, GL_INDEX_ARRAY, GL_TEXTURE_COORD_ARRAY]);
    public static readonly EnumGroup PointerName = new([GL_VERTEX_ARRAY_POINTER, GL_NORMAL_ARRAY_POINTER, GL_COLOR_ARRAY_POINTER,
        GL_SECONDARY_COLOR_ARRAY_POINTER, GL_FOG_COORD_ARRAY_POINTER, GL_EDGE_FLAG_ARRAY_POINTER, GL_INDEX_ARRAY_POINTER,
        GL_TEXTURE_COORD_ARRAY_POINTER, GL_FEEDBACK_BUFFER_POINTER, GL_SELECTION_BUFFER_POINTER]);
    public static readonly EnumGroup CoordinateType = new([GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE]);
    public static readonly EnumGroup NormalType = new([GL_BYTE, GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE]);
    public static readonly EnumGroup ColorType = new([.. Range(GL_BYTE, 7), GL_DOUBLE]);
    public static readonly EnumGroup ColorIndexType = new([GL_UNSIGNED_BYTE, GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE]);
    public static readonly EnumGroup FogCoordType = new([GL_FLOAT, GL_DOUBLE]);
    public static readonly EnumGroup IndexType = new([GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT]);
    public static readonly EnumGroup InterleavedFormat = new(Range(GL_V2F, 14));
    public static readonly EnumGroup BufferTarget = new([GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER]);
    public static readonly EnumGroup BufferUsage =
        new([.. Range(GL_STATIC_DRAW, 3), .. Range(GL_DYNAMIC_DRAW, 3), .. Range(GL_STREAM_DRAW, 3)]);
    public static readonly EnumGroup BufferAccess = new([GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE]);
    public static readonly EnumGroup BufferParameter = new([GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS, GL_BUFFER_MAPPED]);
    public static readonly EnumGroup BufferPointer = new([GL_BUFFER_MAP_POINTER]);

    // Lists, evaluators, render modes and queries
    public static readonly EnumGroup ListMode = new([GL_COMPILE, GL_COMPILE_AND_EXECUTE]);
    public static readonly EnumGroup ListNameType = new(Range(GL_BYTE, 10));
    public static readonly EnumGroup Map1 = new(Range(GL_MAP1_COLOR_4, 9));
    public static readonly EnumGroup Map2 = new(Range(GL_MAP2_COLOR_4, 9));
    public static readonly EnumGroup Map = new([.. Map1.Values, .. Map2.Values]);
    public static readonly EnumGroup MapQuery = new([GL_COEFF, GL_ORDER, GL_DOMAIN]);
    public static readonly EnumGroup Mesh1Mode = new([GL_POINT, GL_LINE]);
    public static readonly EnumGroup RenderMode = new([GL_RENDER, GL_FEEDBACK, GL_SELECT]);
    public static readonly EnumGroup FeedbackType = new(Range(GL_2D, 5));
    public static readonly EnumGroup QueryTarget = new([GL_SAMPLES_PASSED]);
    public static readonly EnumGroup QueryParameter = new([GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS]);
    public static readonly EnumGroup QueryObjectParameter = new([GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE]);

    // Transformation, lighting and rasterization
    public static readonly EnumGroup MatrixMode = new([GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE]);
    public static readonly EnumGroup ClipPlane = new(Range(GL_CLIP_PLANE0, Capacity.ClipPlanes));
    public static readonly EnumGroup Light = new(Range(GL_LIGHT0, Capacity.Lights));
    public static readonly EnumGroup Face = new([GL_FRONT, GL_BACK, GL_FRONT_AND_BACK]);
    public static readonly EnumGroup OneFace = new([GL_FRONT, GL_BACK]);
    public static readonly EnumGroup ColorMaterialMode =
        new([GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE]);
    public static readonly EnumGroup MaterialParameter = new([.. ColorMaterialMode.Values, GL_SHININESS, GL_COLOR_INDEXES]);
    public static readonly EnumGroup LightModelParameter =
        new([GL_LIGHT_MODEL_AMBIENT, GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHT_MODEL_COLOR_CONTROL]);
    public static readonly EnumGroup ColorControl = new([GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR]);
    public static readonly EnumGroup ShadeModel = new([GL_FLAT, GL_SMOOTH]);
    public static readonly EnumGroup Winding = new([GL_CW, GL_CCW]);
    public static readonly EnumGroup PolygonMode = new([GL_POINT, GL_LINE, GL_FILL]);
    public static readonly EnumGroup PointParameter =
        new([GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX, GL_POINT_FADE_THRESHOLD_SIZE, GL_POINT_DISTANCE_ATTENUATION]);
    public static readonly EnumGroup FogParameter =
        new([GL_FOG_MODE, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END, GL_FOG_COLOR, GL_FOG_INDEX, GL_FOG_COORD_SRC]);
    public static readonly EnumGroup FogMode = new([GL_LINEAR, GL_EXP, GL_EXP2]);
    public static readonly EnumGroup FogSource = new([GL_FRAGMENT_DEPTH, GL_FOG_COORD]);

    // Textures
    public static readonly EnumGroup TextureTarget = new([GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP]);
    public static readonly EnumGroup Image1D = new([GL_TEXTURE_1D]);
    public static readonly EnumGroup Image2D = new([GL_TEXTURE_2D, .. Range(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 6)]);
    public static readonly EnumGroup Image3D = new([GL_TEXTURE_3D]);
    public static readonly EnumGroup Image = new([GL_TEXTURE_1D, .. Image2D.Values, GL_TEXTURE_3D]);
    public static readonly EnumGroup ImageOrProxy1D = new([GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D]);
    public static readonly EnumGroup ImageOrProxy2D = new([.. Image2D.Values, GL_PROXY_TEXTURE_2D, GL_PROXY_TEXTURE_CUBE_MAP]);
    public static readonly EnumGroup ImageOrProxy3D = new([GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D]);
    public static readonly EnumGroup ImageOrProxy =
        new([.. ImageOrProxy1D.Values, .. ImageOrProxy2D.Values, .. ImageOrProxy3D.Values]);
    public static readonly EnumGroup MagFilter = new([GL_NEAREST, GL_LINEAR]);
    public static readonly EnumGroup MinFilter = new([GL_NEAREST, GL_LINEAR, .. Range(GL_NEAREST_MIPMAP_NEAREST, 4)]);
    public static readonly EnumGroup Wrap = new([GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP, GL_CLAMP_TO_BORDER]);
    public static readonly EnumGroup DepthTextureMode = new([GL_LUMINANCE, GL_INTENSITY, GL_ALPHA]);
    public static readonly EnumGroup CompareMode = new([GL_NONE, GL_COMPARE_R_TO_TEXTURE], nameof(GL_NONE));
    public static readonly EnumGroup EnvTarget = new([GL_TEXTURE_ENV, GL_TEXTURE_FILTER_CONTROL]);
    public static readonly EnumGroup EnvMode = new([GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE]);
    public static readonly EnumGroup CombineAlpha =
        new([GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT]);
    public static readonly EnumGroup CombineColor = new([.. CombineAlpha.Values, GL_DOT3_RGB, GL_DOT3_RGBA]);
    public static readonly EnumGroup CombineSource =
        new([GL_PREVIOUS, GL_PRIMARY_COLOR, GL_CONSTANT, .. TextureUnit.Values, GL_TEXTURE]);
    public static readonly EnumGroup ColorOperand = new(Range(GL_SRC_COLOR, 4));
    public static readonly EnumGroup AlphaOperand = new([GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA]);
    public static readonly EnumGroup Coordinate = new([GL_S, GL_T, GL_R, GL_Q]);
    public static readonly EnumGroup TexGenMode =
        new([GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_REFLECTION_MAP, GL_NORMAL_MAP]);

    // Pixels
    public static readonly EnumGroup PixelFormat =
        new([GL_RGB, GL_RGBA, GL_BGR, GL_BGRA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_ALPHA,
        GL_RED, GL_GREEN, GL_BLUE, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX, GL_COLOR_INDEX])
        { Tolerated = [Tolerances.RedGreen] };
    public static readonly EnumGroup PixelType =
        new([.. Range(GL_BYTE, 7), GL_BITMAP, .. Range(GL_UNSIGNED_BYTE_3_3_2, 5), .. Range(GL_UNSIGNED_BYTE_2_3_3_REV, 7)]);
    public static readonly EnumGroup TexelFormat = new([.. PixelFormat.Values.Except([GL_STENCIL_INDEX])])
    {
        // TextureImages refuses stencil itself, because the error depends on the texture.
        Tolerated = [GL_STENCIL_INDEX, Tolerances.RedGreen, Tolerances.DepthStencil],
    };
    public static readonly EnumGroup TexelType = new([.. PixelType.Values]) { Tolerated = [Tolerances.UnsignedInt248] };
    public static readonly EnumGroup CopyType = new([GL_COLOR, GL_DEPTH, GL_STENCIL]) { Tolerated = [Tolerances.DepthStencil] };
    public static readonly EnumGroup PixelMap = new(Range(GL_PIXEL_MAP_I_TO_I, 10));
    public static readonly EnumGroup PixelStoreParameter =
        new([GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT, .. Range(GL_UNPACK_SWAP_BYTES, 5),
        .. Range(GL_PACK_SWAP_BYTES, 5), .. Range(GL_PACK_SKIP_IMAGES, 4)]);
    public static readonly EnumGroup PixelTransferParameter = new([.. Range(GL_MAP_COLOR, 6), .. Range(GL_GREEN_SCALE, 8)]);

    // Fragments and the framebuffer
    public static readonly EnumGroup Comparison = new(Range(GL_NEVER, 8));
    public static readonly EnumGroup StencilAction =
        new([GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP], nameof(GL_ZERO));
    public static readonly EnumGroup DestinationFactor =
        new([GL_ZERO, GL_ONE, .. Range(GL_SRC_COLOR, 8), .. Range(GL_CONSTANT_COLOR, 4)], nameof(GL_ZERO), nameof(GL_ONE));
    public static readonly EnumGroup SourceFactor = new([.. DestinationFactor.Values, GL_SRC_ALPHA_SATURATE],
        nameof(GL_ZERO), nameof(GL_ONE));
    public static readonly EnumGroup BlendEquation =
        new([GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX]);
    public static readonly EnumGroup LogicOp = new(Range(GL_CLEAR, 16));
    public static readonly EnumGroup DrawBuffer = new([GL_NONE, .. Range(GL_FRONT_LEFT, 13)], nameof(GL_NONE));
    public static readonly EnumGroup ReadBuffer = new(Range(GL_FRONT_LEFT, 13));
    public static readonly EnumGroup AccumOperation = new(Range(GL_ACCUM, 5));

    // Groups that the state tables define
    public static EnumGroup Capability => StateQueries.Capabilities;

    public static EnumGroup StateName => StateQueries.Names;

    public static EnumGroup HintTarget => Hints.Targets;

    public static EnumGroup LightParameter => OpenGL.Light.Table.Names;

    public static EnumGroup MaterialQuery => Material.Table.Names;

    public static EnumGroup TextureParameter => TextureObject.Table.Names;

    public static EnumGroup LevelParameter =>
        field ??= new([.. TextureLevel.Table.Names.Values]) { Tolerated = [Tolerances.TextureStencilSize] };

    public static EnumGroup EnvParameter => TextureEnvironment.Table.Names;

    public static EnumGroup TexGenParameter => TexGen.Table.Names;
}
