// An animated orrery. Run it with -i and type tilt = 60 or speed = 3 while it turns; the arrow keys tilt it too.

double speed = 1, tilt = 24;
var quadric = glu.NewQuadric();

void Orbit(double radius, double degrees, Action body)
{
    gl.PushMatrix();
    gl.Disable(GL_LIGHTING);
    gl.Color3f(0.22, 0.26, 0.38);
    gl.Begin(GL_LINE_LOOP);
    for (int i = 0; i < 90; i++)
        gl.Vertex2f(radius * Math.Cos(i * Math.Tau / 90), radius * Math.Sin(i * Math.Tau / 90));
    gl.End();
    gl.Enable(GL_LIGHTING);

    gl.Rotatef(degrees, 0, 0, 1);
    gl.Translatef(radius, 0, 0);
    gl.Rotatef(-degrees, 0, 0, 1);
    body();
    gl.PopMatrix();
}

void Ball(double radius, double red, double green, double blue)
{
    gl.Color3f(red, green, blue);
    glut.SolidSphere(radius, 32, 16);
}

gl.ClearColor(0.03, 0.04, 0.08, 1);
foreach (int capability in new[] { GL_DEPTH_TEST, GL_LIGHT0, GL_COLOR_MATERIAL })
    gl.Enable(capability);
gl.LightModelfv(GL_LIGHT_MODEL_AMBIENT, new Vector4(0.35f));

// The function draws a whole frame, from the clear on. It is given the time, so its pace does not depend on the frame rate.
screen.Animate(seconds =>
{
    tilt += (screen.IsKeyDown("Up") ? 1 : 0) - (screen.IsKeyDown("Down") ? 1 : 0);
    double turn = seconds * speed * 90;

    gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.MatrixMode(GL_PROJECTION);
    gl.LoadIdentity();
    glu.Perspective(36, (double)screen.Width / screen.Height, 2, 40);
    gl.MatrixMode(GL_MODELVIEW);
    gl.LoadIdentity();
    gl.Translatef(0, 0.4, -14.5);
    gl.Rotatef(tilt - 90, 1, 0, 0);
    gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { 0, 0, 0, 1 });

    gl.Disable(GL_LIGHTING);
    Ball(0.95, 1, 0.82, 0.3);
    Orbit(1.6, 3 * turn + 20, () => Ball(0.24, 0.95, 0.45, 0.3));
    Orbit(3, 2 * turn + 190, () =>
    {
        Ball(0.42, 0.25, 0.6, 1);
        Orbit(0.75, 5 * turn, () => Ball(0.13, 0.85, 0.85, 0.85));
    });
    Orbit(4.8, turn + 40, () =>
    {
        Ball(0.55, 0.95, 0.8, 0.55);
        gl.Rotatef(20, 0, 1, 0);
        gl.Disable(GL_LIGHTING);
        gl.Color3f(0.62, 0.54, 0.44);
        glu.Disk(quadric, 0.72, 1.05, 48, 1);
    });
});
