using System.Reflection;
using System.Runtime.InteropServices;
using GlRepl.OpenGL;

namespace GlRepl.Benchmarks;

#pragma warning disable CS0649 // The constructor fills the fields by name.

/// <summary>The commands that the scenes use, as C entry points, so that one scene runs on either renderer.</summary>
internal sealed unsafe partial class NativeGl
{
    public readonly delegate* unmanaged<void> End, EndList, LoadIdentity;
    public readonly delegate* unmanaged<int> GetError;
    public readonly delegate* unmanaged<int, void> ActiveTexture, Begin, CallList, Clear, DepthFunc;
    public readonly delegate* unmanaged<int, void> Disable, Enable, MatrixMode;
    public readonly delegate* unmanaged<int, int, void> BindBuffer, BindTexture, BlendFunc, NewList, PolygonMode;
    public readonly delegate* unmanaged<int, int, int, void> DrawArrays, StencilFunc, StencilOp;
    public readonly delegate* unmanaged<int, int, int, void> TexEnvi, TexGeni, TexParameteri;
    public readonly delegate* unmanaged<float, void> LineWidth, PointSize;
    public readonly delegate* unmanaged<float, float, void> TexCoord2f, Vertex2f;
    public readonly delegate* unmanaged<float, float, float, void> Color3f, Translatef;
    public readonly delegate* unmanaged<float, float, float, float, void> ClearColor, Color4f, Rotatef;
    public readonly delegate* unmanaged<float*, void> Normal3fv, Vertex3fv;
    public readonly delegate* unmanaged<int, float, void> AlphaFunc, Fogf;
    public readonly delegate* unmanaged<int, int, float, void> Materialf;
    public readonly delegate* unmanaged<int, int, void*, void> InterleavedArrays, Lightfv, Materialfv;
    public readonly delegate* unmanaged<int, int, int, void*, void> DrawElements;
    public readonly delegate* unmanaged<int, nint, void*, int, void> BufferData;
    public readonly delegate* unmanaged<double, double, double, double, double, double, void> Frustum;
    public readonly delegate* unmanaged<int, int, int, int, int, int, void*, void> ReadPixels;
    public readonly delegate* unmanaged<int, int, int, int, int, int, int, int, void*, void> TexImage2D;

    public readonly delegate* unmanaged<int> CreateProgram;
    public readonly delegate* unmanaged<int, int> CreateShader;
    public readonly delegate* unmanaged<int, void> CompileShader, DeleteProgram, DeleteShader, LinkProgram, UseProgram;
    public readonly delegate* unmanaged<int, int, void> AttachShader, BindFramebuffer, BindRenderbuffer, Uniform1i;
    public readonly delegate* unmanaged<int, int*, void> DrawBuffers, GenFramebuffers, GenRenderbuffers, GenTextures;
    public readonly delegate* unmanaged<int, int, int, int, void> FramebufferRenderbuffer, RenderbufferStorage;
    public readonly delegate* unmanaged<int, int, int, int, int, void> FramebufferTexture2D;
    public readonly delegate* unmanaged<int, int, byte**, int*, void> ShaderSource;
    public readonly delegate* unmanaged<int, byte*, int> GetUniformLocation;
    public readonly delegate* unmanaged<int, float, void> Uniform1f;
    public readonly delegate* unmanaged<int, float, float, void> Uniform2f;
    public readonly delegate* unmanaged<int, float, float, float, void> Uniform3f;

    private NativeGl(Func<string, nint> load)
    {
        foreach (FieldInfo field in typeof(NativeGl).GetFields())
        {
            field.SetValue(this, load($"gl{field.Name}"));
        }
    }

    public static NativeGl OfGlRepl(GlContext context)
    {
        context.MakeCurrent();
        return new NativeGl(GlContext.GetProcAddress);
    }

    /// <summary>Mesa's llvmpipe, on an off-screen EGL surface. LIBGL_ALWAYS_SOFTWARE must be set.</summary>
    public static NativeGl OfMesa(int width, int height)
    {
        const int Surfaceless = 0x31DD, OpenGlApi = 0x30A2, None = 0x3038;
        const int SurfaceType = 0x3033, Pbuffer = 1, Renderable = 0x3040, OpenGl = 8, Red = 0x3024,
            Alpha = 0x3021, Depth = 0x3025, Stencil = 0x3026;
        const int Width = 0x3057, Height = 0x3056;
        nint display = eglGetPlatformDisplay(Surfaceless, 0, 0);
        bool isReady = eglInitialize(display, 0, 0) != 0 && eglBindAPI(OpenGlApi) != 0;
        int[] wanted = [SurfaceType, Pbuffer, Renderable, OpenGl, Red, 8, Alpha, 8, Depth, 24, Stencil, 8, None];
        isReady &= eglChooseConfig(display, wanted, out nint config, 1, out _) != 0;
        nint surface = eglCreatePbufferSurface(display, config, [Width, width, Height, height, None]);
        return isReady && eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, 0, 0)) != 0
            ? new NativeGl(eglGetProcAddress)
            : throw new InvalidOperationException(
                "Mesa did not start. Install libegl1, libegl-mesa0 and libgl1-mesa-dri.");
    }

    [LibraryImport("libEGL.so.1")]
    private static partial nint eglGetPlatformDisplay(int platform, nint native, nint attributes);

    [LibraryImport("libEGL.so.1")]
    private static partial int eglInitialize(nint display, nint major, nint minor);

    [LibraryImport("libEGL.so.1")]
    private static partial int eglBindAPI(int api);

    [LibraryImport("libEGL.so.1")]
    private static partial int eglChooseConfig(nint display, ReadOnlySpan<int> attributes, out nint config,
        int size, out int count);

    [LibraryImport("libEGL.so.1")]
    private static partial nint eglCreatePbufferSurface(nint display, nint config, ReadOnlySpan<int> attributes);

    [LibraryImport("libEGL.so.1")]
    private static partial nint eglCreateContext(nint display, nint config, nint shared, nint attributes);

    [LibraryImport("libEGL.so.1")]
    private static partial int eglMakeCurrent(nint display, nint draw, nint read, nint context);

    [LibraryImport("libEGL.so.1", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint eglGetProcAddress(string name);
}
