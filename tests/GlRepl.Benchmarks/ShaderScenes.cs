using System.Text;

namespace GlRepl.Benchmarks;

/// <summary>As <see cref="Scenes"/>, with the shaders in the folder Shaders.</summary>
internal sealed unsafe class ShaderScenes(NativeGl gl, int width, int height)
{
    public static readonly string[] All = [nameof(RayMarcher), nameof(Deferred), nameof(NewShader)];

    private readonly Props props = new(gl);
    private int variant;

    public Action<int> RayMarcher()
    {
        int program = Use("screen.vert", "marcher.frag"), time = Uniform(program, "time");
        gl.Uniform2f(Uniform(program, "resolution"), width, height);
        return turn =>
        {
            gl.Uniform1f(time, 0.5f + turn / 60f);
            gl.DrawArrays(GL_TRIANGLES, 0, 3);
        };
    }

    /// <summary>Tori into three targets, sixteen lights into a fourth, and that into the window.</summary>
    public Action<int> Deferred()
    {
        props.UseTorus(48, 24);
        props.UseTexture(GL_LINEAR_MIPMAP_LINEAR);
        int surfaces = NewFramebuffer(firstUnit: 1, GL_RGBA32F, GL_RGBA16F, GL_RGBA8), depths;
        gl.GenRenderbuffers(1, &depths);
        gl.BindRenderbuffer(GL_RENDERBUFFER, depths);
        gl.RenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, width, height);
        gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depths);
        int light = NewFramebuffer(firstUnit: 4, GL_RGBA16F);

        int describing = Use("mesh.vert", "surface.frag"), lighting = UseLights();
        int toning = Use("screen.vert", "tones.frag");
        gl.Uniform1i(Uniform(toning, "light"), 4);
        return turn =>
        {
            gl.BindFramebuffer(GL_FRAMEBUFFER, surfaces);
            gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
            gl.UseProgram(describing);
            for (int i = 0; i < 15; i++)
            {
                props.Place(i % 5 * 2f - 4, i / 5 * 2f - 2, -5.5f - i % 2, turn + i * 31);
                props.DrawTorus();
            }
            CoverTarget(light, lighting);
            CoverTarget(0, toning);
        };
    }

    /// <summary>Every frame compiles and links a 200-line shader that neither renderer has seen, and draws.</summary>
    public Action<int> NewShader()
    {
        props.UseTorus(64, 32);
        props.UseTexture(GL_LINEAR_MIPMAP_LINEAR);
        return turn =>
        {
            variant++;
            int program = Use("mesh.vert", "material.frag");
            gl.Uniform1f(Uniform(program, "time"), turn / 60f);
            props.Place(0, 0, -3.6f, turn);
            props.DrawTorus();
            gl.DeleteProgram(program);
        };
    }

    private void CoverTarget(int framebuffer, int program)
    {
        gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        gl.UseProgram(program);
        gl.Disable(GL_DEPTH_TEST);
        gl.DrawArrays(GL_TRIANGLES, 0, 3);
        gl.Enable(GL_DEPTH_TEST);
    }

    private int UseLights()
    {
        int program = Use("screen.vert", "lights.frag");
        gl.Uniform1i(Uniform(program, "positions"), 1);
        gl.Uniform1i(Uniform(program, "normals"), 2);
        gl.Uniform1i(Uniform(program, "albedos"), 3);
        for (int i = 0; i < 16; i++)
        {
            gl.Uniform3f(Uniform(program, $"lightPositions[{i}]"), i % 4 * 2.6f - 3.9f, i / 4 * 1.5f - 2.2f, -4);
            gl.Uniform3f(Uniform(program, $"lightColors[{i}]"), 1 + i % 2, 1 + i % 3, 1 + i % 5);
        }
        return program;
    }

    /// <summary>Each of its textures stays bound to a unit of its own.</summary>
    private int NewFramebuffer(int firstUnit, params ReadOnlySpan<int> formats)
    {
        int framebuffer, texture;
        int* attachments = stackalloc int[formats.Length];
        gl.GenFramebuffers(1, &framebuffer);
        gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        for (int i = 0; i < formats.Length; i++)
        {
            gl.GenTextures(1, &texture);
            gl.ActiveTexture(GL_TEXTURE0 + firstUnit + i);
            gl.BindTexture(GL_TEXTURE_2D, texture);
            gl.TexImage2D(GL_TEXTURE_2D, 0, formats[i], width, height, 0, GL_RGBA, GL_FLOAT, null);
            gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
            gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
            attachments[i] = GL_COLOR_ATTACHMENT0 + i;
            gl.FramebufferTexture2D(GL_FRAMEBUFFER, attachments[i], GL_TEXTURE_2D, texture, 0);
        }
        gl.DrawBuffers(formats.Length, attachments);
        return framebuffer;
    }

    private int Use(string vertexFile, string fragmentFile)
    {
        int program = gl.CreateProgram();
        Attach(program, GL_VERTEX_SHADER, vertexFile);
        Attach(program, GL_FRAGMENT_SHADER, fragmentFile);
        gl.LinkProgram(program);
        gl.UseProgram(program);
        return program;
    }

    /// <summary>VARIANT becomes a number so near 1 that it changes the code, and not the picture.</summary>
    private void Attach(int program, int stage, string file)
    {
        using var reader = new StreamReader(typeof(ShaderScenes).Assembly.GetManifestResourceStream(file));
        string source = reader.ReadToEnd().Replace("VARIANT", $"1.{variant:D6}", StringComparison.Ordinal);
        int shader = gl.CreateShader(stage);
        fixed (byte* text = CString(source))
        {
            byte* first = text;
            gl.ShaderSource(shader, 1, &first, null);
        }
        gl.CompileShader(shader);
        gl.AttachShader(program, shader);
        gl.DeleteShader(shader);
    }

    private int Uniform(int program, string name)
    {
        fixed (byte* text = CString(name))
        {
            return gl.GetUniformLocation(program, text);
        }
    }

    private static byte[] CString(string text) => Encoding.ASCII.GetBytes(text + '\0');
}
