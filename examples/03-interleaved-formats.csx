// The 14 interleaved formats. Each name lists what a vertex's record holds: Texture coordinates, Colour, Normal, Vertex.

int[] formats =
{
    GL_V2F, GL_V3F, GL_C4UB_V2F, GL_C4UB_V3F, GL_C3F_V3F, GL_N3F_V3F, GL_C4F_N3F_V3F, GL_T2F_V3F, GL_T4F_V4F,
    GL_T2F_C4UB_V3F, GL_T2F_C3F_V3F, GL_T2F_N3F_V3F, GL_T2F_C4F_N3F_V3F, GL_T4F_C4F_N3F_V4F,
};

// The records of a hexagonal fan, written field by field in the order that the format's name gives.
byte[] Records(string name)
{
    var bytes = new List<byte>();
    for (int i = 0; i < 8; i++)
    {
        float radius = i == 0 ? 0 : 1, angle = i * MathF.Tau / 6, x = radius * MathF.Cos(angle), y = radius * MathF.Sin(angle);
        float Hue(int channel) => 1 - radius * (0.45f - 0.45f * MathF.Cos(angle - channel * MathF.Tau / 3));
        foreach (string field in name.Split('_').Skip(1))
        {
            float[] values = field[0] switch
            {
                'T' => [x * 1.5f, y * 1.5f, 0, 1],
                'C' => [Hue(0), Hue(1), Hue(2), 1],
                'N' => [x, y, 1 - radius],
                _ => [x, y, 0, 1],
            };
            foreach (float value in values.Take(field[1] - '0'))
                bytes.AddRange(field.EndsWith("UB") ? [(byte)(value * 255)] : BitConverter.GetBytes(value));
        }
    }
    return bytes.ToArray();
}

void Switch(int capability, bool on) { if (on) gl.Enable(capability); else gl.Disable(capability); }

// A chequered texture shows the texture coordinates, and a light shows the normals.
gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
gl.TexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, new byte[] { 255, 130, 130, 255 });
gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { -1, 1, 1.5f, 0 });
gl.Enable(GL_LIGHT0);
gl.Enable(GL_COLOR_MATERIAL);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT);
gl.MatrixMode(GL_PROJECTION);
glu.Ortho2D(-1.8, 1.8, -1.6, 1.1);
gl.MatrixMode(GL_MODELVIEW);

int width = screen.Width / 4, height = screen.Height / 4;
for (int i = 0; i < formats.Length; i++)
{
    string name = ((GlEnum)formats[i]).ToString();
    int x = i % 4 * width + (i < 12 ? 0 : width), y = (3 - i / 4) * height;
    gl.Viewport(x, y, width, height);
    Switch(GL_TEXTURE_2D, name.Contains("_T"));
    Switch(GL_LIGHTING, name.Contains("_N"));
    gl.Color3f(0.85, 0.88, 0.95);

    // This points at and enables the arrays that the format has, and disables the rest. Stride 0 means packed.
    gl.InterleavedArrays(formats[i], 0, Records(name));
    gl.DrawArrays(GL_TRIANGLE_FAN, 0, 8);

    gl.Disable(GL_TEXTURE_2D);
    gl.Color3f(1, 1, 1);
    gl.WindowPos2i(x + (width - glut.BitmapLength(GLUT_BITMAP_9_BY_15, name[3..])) / 2, y + 9);
    glut.BitmapString(GLUT_BITMAP_9_BY_15, name[3..]);
}
