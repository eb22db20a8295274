// Depth of field from the accumulation buffer. Views from all over a lens are averaged, and agree only at the focus.

const int Views = 24;
const double Aperture = 0.22, Focus = 7;

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Enable(GL_DEPTH_TEST);
gl.Enable(GL_LIGHTING);
gl.Enable(GL_LIGHT0);
gl.Enable(GL_COLOR_MATERIAL);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { -0.6f, 0.8f, 1, 0 });
gl.Materialfv(GL_FRONT, GL_SPECULAR, Vector4.One);
gl.Materialf(GL_FRONT, GL_SHININESS, 60);

for (int view = 0; view < Views; view++)
{
    // The eye moves along a spiral, and the frustum leans back so that its window at the focus stays where it is.
    double radius = Aperture * Math.Sqrt((view + 0.5) / Views), x = radius * Math.Cos(2.4 * view),
        y = radius * Math.Sin(2.4 * view);
    double top = 0.27, right = top * screen.Width / screen.Height;
    gl.MatrixMode(GL_PROJECTION);
    gl.LoadIdentity();
    gl.Frustum(-right - x / Focus, right - x / Focus, -top - y / Focus, top - y / Focus, 1, 40);
    gl.MatrixMode(GL_MODELVIEW);

    gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = -1; i < 7; i++)
    {
        gl.LoadIdentity();
        gl.Translatef(0.95 * i - 0.35 - x, 0.5 * i - 0.2 - y, -Focus - 2.1 * i);
        gl.Color3f(0.6 + 0.4 * Math.Cos(i * 0.9), 0.55 + 0.35 * Math.Cos(i * 0.9 - 1.8), 0.55 + 0.4 * Math.Cos(i * 0.9 - 3.6));
        gl.Rotatef(40 * i + 30, 1, 1, 0);
        glut.SolidTorus(0.22, 0.55, 24, 40);
    }
    gl.Accum(view == 0 ? GL_LOAD : GL_ACCUM, 1.0 / Views);
}
gl.Accum(GL_RETURN, 1);
