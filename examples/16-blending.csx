// Blending. Draw what is opaque first, then what is see-through from the back to the front, without writing depth.

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(32, (double)screen.Width / screen.Height, 1, 30);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(4.5, 2.6, 7, 0, 0, 0, 0, 1, 0);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);

gl.Enable(GL_LIGHTING);
gl.Enable(GL_LIGHT0);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { 0.5f, 1, 1, 0 });
gl.Materialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, Vector4.One);
glut.SolidTeapot(1.1);
gl.Disable(GL_LIGHTING);

// new colour * alpha + old colour * (1 - alpha)
gl.Enable(GL_BLEND);
gl.BlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
gl.DepthMask(GL_FALSE);

Vector3[] tints = [new(0.6f, 0.3f, 1), new(0.1f, 0.6f, 1), new(0.1f, 0.9f, 0.6f), new(1, 0.7f, 0.1f), new(1, 0.2f, 0.35f)];
foreach (var (i, tint) in tints.Index())
{
    gl.PushMatrix();
    gl.Translatef(0.2 * (2 - i), 0, i - 2.2);
    gl.Color4fv(new Vector4(tint, 0.33f));
    gl.Rectf(-1.2, -1.1, 1.2, 1.3);
    gl.PopMatrix();
}
