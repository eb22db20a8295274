namespace GlRepl.OpenGL.Tests;

public class FragmentShaderTests : GlTest
{
    [Theory]
    [InlineData("", 5.5, 7.5)]
    [InlineData("layout(origin_upper_left) in vec4 gl_FragCoord;", 5.5, Height - 7.5)]
    [InlineData("layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;", 5, Height - 8)]
    public void The_window_position_follows_its_layout(string layout, double x, double y)
    {
        Use(layout + "void main() { gl_FragColor = vec4(gl_FragCoord.xy / 32., gl_FragCoord.zw); }");
        Fill(z: 0.5);
        AssertColor(x / 32, y / 32, 0.75, x: 5, y: 7);
    }

    [Fact]
    public void Derivatives_outlive_a_neighbour_that_returned_or_lay_outside()
    {
        Use("""
            void main() {
                gl_FragColor = vec4(1);
                if (int(gl_FragCoord.x) % 2 == 1) return;
                vec2 t = gl_TexCoord[0].xy * 12.;
                gl_FragColor = vec4(dFdx(t.x), dFdy(t.y), fwidth(t.x - t.y), 1);
            }
            """);
        Gl.Enable(GL_SCISSOR_TEST);
        Gl.Scissor(6, 9, 1, 1);
        Fill();
        AssertColor(12.0 / Width, 12.0 / Height, 12.0 / Width + 12.0 / Height, x: 6, y: 9);
    }

    [Fact]
    public void A_discard_leaves_colour_and_depth_and_ends_a_loop()
    {
        Use("""
            void main() {
                for (float x = gl_FragCoord.x; x < 21.; x -= 1.) if (x < 9.) discard;
                gl_FragColor = vec4(1, 0.5, 0, 1);
                gl_FragDepth = 0.25;
            }
            """);
        Gl.Enable(GL_DEPTH_TEST);
        Fill();
        Assert.Equal((Width - 21) * Height, DrawnPixels());
        Assert.Equal(1, DepthAt(x: 20), 1e-6);
        Assert.Equal(0.25, DepthAt(x: 21), 1e-6);
    }

    [Theory]
    [InlineData("smooth", 0.25)]
    [InlineData("noperspective", 0.5)]
    [InlineData("flat", 1)]
    public void A_varying_is_interpolated_as_it_is_qualified(string qualifier, double expected)
    {
        // The right side has three times the w of the left, and the middle of the window is at x = 24.5.
        Use($"{qualifier} in float v; void main() {{ gl_FragColor = vec4(v, gl_FrontFacing, gl_PrimitiveID, 1); }}",
            $"{qualifier} out float v; "
            + "void main() { v = step(0., gl_Vertex.x); gl_Position = gl_Vertex * (1. + 2. * v); }");
        double shift = 1.0 / Width;
        Draw(GL_TRIANGLES, 2, 2, 3, 2, 3, 3, shift - 1, -1, shift - 1, 1, shift + 1, 0);
        AssertColor(expected, 0, 1);
    }

    [Fact]
    public void Each_draw_keeps_the_uniforms_that_it_was_made_with()
    {
        uint program = Use("uniform float shade[40]; void main() { gl_FragColor = vec4(shade[int(gl_FragCoord.y)]); }");
        int location = Gl.GetUniformLocation(program, "shade[16]");
        Gl.Uniform1f(location, 0.25f);
        Gl.Rectd(-1, -1, 0, 1);
        Gl.Uniform1f(location, 0.75f);
        Gl.Rectd(0, -1, 1, 1);
        AssertColor(0.25, 0.25, 0.25, 0.25, x: 3);
        AssertColor(0.75, 0.75, 0.75, 0.75, x: 40);
        AssertColor(0, 0, 0, 0, x: 40, y: 17);
    }

    [Fact]
    public void An_images_pixels_are_the_shaders_colour()
    {
        Use("void main() { gl_FragColor = gl_Color.bgra; }");
        Gl.WindowPos2i(4, 6);
        Gl.DrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new byte[] { 255, 51, 0, 255 });
        AssertColor(0, 0.2, 1, x: 4, y: 6);
    }

    [Fact]
    public void Ftransform_gives_the_depths_of_fixed_function()
    {
        Gl.MatrixMode(GL_PROJECTION);
        Gl.Frustum(-0.7, 0.9, -0.6, 0.5, 1.1, 7);
        Gl.MatrixMode(GL_MODELVIEW);
        Gl.Translated(0.1, -0.2, -3.3);
        Gl.Rotated(53, 0.3, 1, 0.2);
        Gl.Enable(GL_DEPTH_TEST);
        Fill(z: 0.3);
        int drawn = DrawnPixels();
        Gl.Clear(GL_COLOR_BUFFER_BIT);
        Gl.DepthFunc(GL_EQUAL);
        Use("void main() { gl_FragColor = vec4(1); }", "void main() { gl_Position = ftransform(); }");
        Fill(z: 0.3);
        Assert.InRange(drawn, 100, Width * Height);
        Assert.Equal(drawn, DrawnPixels());
    }

    [Theory]
    [InlineData(GL_NEAREST, GL_REPEAT, GL_CLAMP_TO_EDGE)]
    [InlineData(GL_NEAREST, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT)]
    [InlineData(GL_LINEAR, GL_MIRRORED_REPEAT, GL_REPEAT)]
    [InlineData(GL_LINEAR, GL_CLAMP, GL_CLAMP_TO_BORDER)]
    public void A_plain_texture_reads_exactly_as_through_the_sampler(int filter, int wrapS, int wrapT)
    {
        // The same texels on both units, but swizzled on the second, which only the sampler can do.
        byte[] texels = new byte[5 * 3 * 4];
        new Random(3).NextBytes(texels);
        for (int unit = 0; unit < 2; unit++)
        {
            Gl.ActiveTexture(GL_TEXTURE0 + unit);
            Gl.BindTexture(GL_TEXTURE_2D, unit + 1);
            Gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 5, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
            Gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
            Gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
            Gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrapS);
            Gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrapT);
        }
        Gl.TexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, new[] { GL_ALPHA, GL_BLUE, GL_GREEN, GL_RED });
        uint program = Use("""
            uniform sampler2D plain, swizzled;
            vec4 sum(sampler2D image, vec2 at) {
                vec4 before = texture(image, at.yx), total = vec4(0);
                for (float x =
                    0.; x < gl_FragCoord.y; x += 7.) if (x < gl_FragCoord.x) total += texture(image, at + x / 9.);
                // Reads share a coordinate between axes, and with a branch that some vectors skip.
                vec2 near = at + 0.3;
                if (gl_FragCoord.y > 4.) total += texture(image, near);
                return total + before + texture(image, near.xx) - texture(image, vec2(at.x, near.y));
            }
            void main() {
                vec2 at = mat2(3.1, 0.7, -0.9, 2.7) * gl_TexCoord[0].xy - 0.8;
                at /= gl_FragCoord.x < 2. ? gl_FragCoord.x - 1.5 : 1.;
                bool areAlike = texture(plain, at) == texture(swizzled, at).abgr;
                gl_FragColor = vec4(areAlike && distance(sum(plain, at), sum(swizzled, at).abgr) < 1e-5);
            }
            """);
        Gl.Uniform1i(Gl.GetUniformLocation(program, "swizzled"), 1);
        Fill();
        Assert.Equal(Width * Height, DrawnPixels());
    }

    private uint Use(string fragment, string vertex = null)
    {
        uint program = Gl.CreateProgram();
        foreach ((int stage, string text) in new[] { (GL_FRAGMENT_SHADER, fragment), (GL_VERTEX_SHADER, vertex) })
        {
            if (text is not null)
            {
                uint shader = Gl.CreateShader(stage);
                Gl.ShaderSource(shader, "#version 150 compatibility\n" + text);
                Gl.CompileShader(shader);
                Gl.AttachShader(program, shader);
            }
        }
        Gl.LinkProgram(program);
        Assert.True(Gl.GetProgram(program, GL_LINK_STATUS) != 0, string.Join('\n', Reports));
        Gl.UseProgram(program);
        return program;
    }
}
