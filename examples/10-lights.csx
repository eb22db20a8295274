// Three coloured spotlights. Light is worked out at vertices only, so the floor needs many of them.

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(38, (double)screen.Width / screen.Height, 1, 30);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(0, 5, 7, 0, 0.1, 0, 0, 1, 0);

gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);
gl.Enable(GL_LIGHTING);
gl.LightModelfv(GL_LIGHT_MODEL_AMBIENT, new float[] { 0.25f, 0.28f, 0.45f, 1 });

Vector4[] colors = [new(1, 0.15f, 0.1f, 1), new(0.1f, 1, 0.2f, 1), new(0.15f, 0.3f, 1, 1)];
for (int i = 0; i < 3; i++)
{
    float x = MathF.Sin(i * MathF.Tau / 3 + 1), z = MathF.Cos(i * MathF.Tau / 3 + 1);
    gl.Enable(GL_LIGHT0 + i);
    gl.Lightfv(GL_LIGHT0 + i, GL_DIFFUSE, colors[i]);
    gl.Lightfv(GL_LIGHT0 + i, GL_SPECULAR, colors[i]);

    // A position goes through the modelview matrix, so it is set after the camera. With w = 1 it is a point; 0 is a direction.
    gl.Lightfv(GL_LIGHT0 + i, GL_POSITION, new Vector4(2.5f * x, 4, 2.5f * z, 1));
    gl.Lightfv(GL_LIGHT0 + i, GL_SPOT_DIRECTION, new Vector3(-1.6f * x, -4, -1.6f * z));
    gl.Lightf(GL_LIGHT0 + i, GL_SPOT_CUTOFF, 45);
    gl.Lightf(GL_LIGHT0 + i, GL_SPOT_EXPONENT, 14);
}

gl.Materialfv(GL_FRONT, GL_DIFFUSE, Vector4.One);
gl.PushMatrix();
gl.Rotatef(-90, 1, 0, 0);
glu.Disk(glu.NewQuadric(), 0, 12, 120, 100);
gl.PopMatrix();

gl.Materialfv(GL_FRONT, GL_SPECULAR, Vector4.One);
gl.Materialf(GL_FRONT, GL_SHININESS, 70);
gl.Translatef(0, 0.9, 0);
glut.SolidSphere(0.9, 100, 100);
