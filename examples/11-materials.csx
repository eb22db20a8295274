// Materials. From left to right, no highlight and then ever tighter ones; the rows are plastic, metal, and a glow.

gl.MatrixMode(GL_PROJECTION);
gl.Ortho(-0.55, 3.6, -0.55, 2.56, -2, 2);
gl.MatrixMode(GL_MODELVIEW);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);
gl.Enable(GL_LIGHTING);
gl.Enable(GL_LIGHT0);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { -0.6f, 0.7f, 1, 0 });

// Plastic reflects the light's own colour; metal tints it.
(Vector3 Diffuse, Vector3 Specular, Vector3 Emission)[] rows =
[
    (new(0.8f, 0.08f, 0.1f), new(0.8f), new(0)),
    (new(0.5f, 0.33f, 0.06f), new(1, 0.8f, 0.35f), new(0)),
    (new(0.05f, 0.4f, 0.35f), new(0.5f), new(0, 0.22f, 0.32f)),
];
float[] shininess = [0, 4, 16, 70];

for (int row = 0; row < rows.Length; row++)
{
    for (int column = 0; column < shininess.Length; column++)
    {
        gl.Materialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, new Vector4(rows[row].Diffuse, 1));
        gl.Materialfv(GL_FRONT, GL_SPECULAR, new Vector4(column == 0 ? Vector3.Zero : rows[row].Specular, 1));
        gl.Materialfv(GL_FRONT, GL_EMISSION, new Vector4(rows[row].Emission, 1));
        gl.Materialf(GL_FRONT, GL_SHININESS, shininess[column]);
        gl.LoadIdentity();
        gl.Translatef(column, 2 - row, 0);
        gl.Rotatef(20, 1, 0, 0);
        gl.Rotatef(-35, 0, 1, 0);
        glut.SolidTeapot(0.33);
    }
}
