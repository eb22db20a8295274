// Chrome by sphere mapping. GL makes texture coordinates from the normals, and the texture is a picture of a mirror ball.

const int Side = 256;
var ball = new Vector3[Side, Side];
for (int row = 0; row < Side; row++)
{
    for (int column = 0; column < Side; column++)
    {
        // The direction that this spot of the ball reflects, and the colour of a desert at dusk that way.
        float x = 2f * column / Side - 1, y = 2f * row / Side - 1, z = MathF.Sqrt(Math.Max(0, 1 - x * x - y * y));
        float up = 2 * z * y + 0.04f * MathF.Sin(14 * x);
        Vector3 scenery = up > 0
            ? Vector3.Lerp(new(1, 0.9f, 0.75f), new(0.15f, 0.4f, 0.85f), MathF.Sqrt(Math.Min(up, 1)))
            : Vector3.Lerp(new(0.12f, 0.06f, 0.05f), new(0.85f, 0.5f, 0.25f), -up);
        ball[row, column] = scenery + new Vector3(MathF.Exp(-70 * Vector2.DistanceSquared(new(x, y), new(-0.35f, 0.4f))));
    }
}
gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGB, Side, Side, 0, GL_RGB, GL_FLOAT, ball);
gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);   // the initial filter would need mipmaps
gl.Enable(GL_TEXTURE_2D);

gl.TexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
gl.TexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
gl.Enable(GL_TEXTURE_GEN_S);
gl.Enable(GL_TEXTURE_GEN_T);

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(30, (double)screen.Width / screen.Height, 1, 20);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(1, 1.7, 4.9, 0.1, 0, 0, 0, 1, 0);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);
glut.SolidTeapot(1);
