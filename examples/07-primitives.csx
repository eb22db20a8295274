// The ten primitives. The mode given to Begin says how the vertices are joined.

Vector2[] zigzag = [.. Enumerable.Range(0, 8).Select(i => new Vector2(i / 2 * 0.5f - 0.85f + i % 2 * 0.2f, 0.6f - i % 2 * 1.2f))];
Vector2[] ring =
    [.. Enumerable.Range(0, 8).Select(i => 0.8f * new Vector2(MathF.Cos(i * MathF.Tau / 8), MathF.Sin(i * MathF.Tau / 8)))];
(int Mode, Vector2[] Vertices)[] samples =
[
    (GL_POINTS, ring), (GL_LINES, zigzag), (GL_LINE_STRIP, zigzag), (GL_LINE_LOOP, ring),
    (GL_TRIANGLES, [ring[0], ring[2], ring[3], ring[4], ring[6], ring[7]]), (GL_TRIANGLE_STRIP, zigzag),
        (GL_TRIANGLE_FAN, [Vector2.Zero, .. ring[..7]]),
    (GL_QUADS, ring), (GL_QUAD_STRIP, zigzag), (GL_POLYGON, ring),
];

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT);
gl.PointSize(8);
gl.LineWidth(4);
gl.ShadeModel(GL_FLAT);                              // each piece takes one vertex's colour, which tells the pieces apart

int width = screen.Width / 4, height = screen.Height / 3;
for (int i = 0; i < samples.Length; i++)
{
    int x = i < 4 ? i * width : (i - 4) % 3 * width + width / 2, y = (i < 4 ? 2 : i < 7 ? 1 : 0) * height;
    gl.Viewport(x + width / 10, y + height / 5, width * 4 / 5, height * 4 / 5);
    gl.Begin(samples[i].Mode);
    foreach (var (n, vertex) in samples[i].Vertices.Index())
    {
        gl.Color3f(0.6 + 0.4 * Math.Cos(n * 0.8), 0.6 + 0.35 * Math.Cos(n * 0.8 - 2), 0.6 + 0.4 * Math.Cos(n * 0.8 - 4));
        gl.Vertex2fv(vertex);
    }
    gl.End();

    string name = ((GlEnum)samples[i].Mode).ToString()[3..];
    gl.Color3f(1, 1, 1);
    gl.WindowPos2i(x + (width - glut.BitmapLength(GLUT_BITMAP_9_BY_15, name)) / 2, y + 16);
    glut.BitmapString(GLUT_BITMAP_9_BY_15, name);
}
