// Vertex and colour arrays. One call draws what took a call for each vertex, and the same positions take any colours.

const int Rim = 60;
var positions = new Vector2[Rim + 2];                // the centre, then the rim, with its first point again
var rainbow = new float[Rim + 2, 3];
var embers = new byte[Rim + 2, 4];
for (int i = 0; i <= Rim; i++)
{
    float angle = MathF.Tau * i / Rim;
    positions[i + 1] = new Vector2(MathF.Cos(angle), MathF.Sin(angle)) * (0.8f + 0.2f * MathF.Cos(6 * angle));
    for (int c = 0; c < 3; c++)
    {
        rainbow[0, c] = 1;
        rainbow[i + 1, c] = 0.5f + 0.5f * MathF.Cos(angle - c * MathF.Tau / 3);
    }
    (embers[i + 1, 0], embers[i + 1, 1]) = (220, (byte)(i % 2 * 110));
}
(embers[0, 0], embers[0, 1], embers[0, 2]) = (255, 240, 120);

void DrawAt(double x, double y)
{
    gl.LoadIdentity();
    gl.Translatef(x, y, 0);
    gl.DrawArrays(GL_TRIANGLE_FAN, 0, positions.Length);     // the count is in vertices
}

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT);
gl.MatrixMode(GL_PROJECTION);
glu.Ortho2D(-3, 3, -2.25, 2.25);
gl.MatrixMode(GL_MODELVIEW);

// An array has to be both described and enabled. Without a colour array, every vertex has the current colour.
gl.VertexPointer(2, GL_FLOAT, 0, positions);
gl.EnableClientState(GL_VERTEX_ARRAY);
gl.Color3f(0.25, 0.55, 0.9);
DrawAt(-1.75, 0.85);

// Floats run from 0 to 1.
gl.EnableClientState(GL_COLOR_ARRAY);
gl.ColorPointer(3, GL_FLOAT, 0, rainbow);
DrawAt(0, -0.85);

// Unsigned bytes run from 0 to 255. A fourth component is alpha.
gl.ColorPointer(4, GL_UNSIGNED_BYTE, 0, embers);
DrawAt(1.75, 0.85);
