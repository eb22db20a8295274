// ArrayElement picks vertices out of the arrays one at a time. Here, lines join each point n on a circle to point 2n.

const int Points = 240;
var records = new float[Points, 6];                  // red, green, blue, x, y, z
for (int i = 0; i < Points; i++)
{
    float angle = MathF.Tau * i / Points;
    for (int c = 0; c < 3; c++)
        records[i, c] = 0.6f + 0.4f * MathF.Cos(angle + c * MathF.Tau / 3);
    (records[i, 3], records[i, 4]) = (0.7f * MathF.Sin(angle), -0.93f * MathF.Cos(angle));
}
gl.InterleavedArrays(GL_C3F_V3F, 0, records);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT);

// Each call stands for a Color and a Vertex call with that element's values, so it goes between Begin and End.
gl.Begin(GL_LINES);
for (int n = 1; n < Points; n++)
{
    gl.ArrayElement(n);
    gl.ArrayElement(2 * n % Points);
}
gl.End();

// With the vertex array off, it draws nothing and only sets the current colour.
gl.DisableClientState(GL_VERTEX_ARRAY);
gl.Begin(GL_QUADS);
for (int i = 0; i < 12; i++)
{
    gl.ArrayElement(i * Points / 12);
    double y = -0.9 + i * 0.15;
    gl.Vertex2f(0.86, y); gl.Vertex2f(0.95, y); gl.Vertex2f(0.95, y + 0.12); gl.Vertex2f(0.86, y + 0.12);
}
gl.End();
