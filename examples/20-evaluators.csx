// A Bézier surface. GL evaluates the points and normals from a net of 16 control points, shown in white.

float[,] heights =
    { { 0.2f, 1.6f, -0.6f, 0.9f }, { -0.4f, 2.2f, 0.4f, -0.2f }, { 0.6f, -1, 1.4f, 0.8f }, { -0.3f, 0.7f, -0.9f, -0.2f } };
var net = new Vector3[4, 4];
for (int row = 0; row < 4; row++)
    for (int column = 0; column < 4; column++)
        net[row, column] = new(column - 1.5f, 0.7f * heights[row, column], 1.5f - row);

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(30, (double)screen.Width / screen.Height, 1, 20);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(5.2, 4.2, -4, 0, 0.15, 0, 0, 1, 0);
gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);

// For u and then v: the range, the floats from one control point to the next, and how many there are.
gl.Map2f(GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, net);
gl.Enable(GL_MAP2_VERTEX_3);
gl.Enable(GL_AUTO_NORMAL);
gl.MapGrid2f(48, 0, 1, 48, 0, 1);

gl.Enable(GL_LIGHTING);
gl.Enable(GL_LIGHT0);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { 1, 1.2f, 0.6f, 0 });
gl.Materialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, new Vector4(0.9f, 0.2f, 0.4f, 1));
gl.Materialfv(GL_FRONT, GL_SPECULAR, new Vector4(0.6f, 0.6f, 0.4f, 1));
gl.Materialf(GL_FRONT, GL_SHININESS, 40);
gl.EvalMesh2(GL_FILL, 0, 48, 0, 48);
gl.Disable(GL_LIGHTING);

gl.Begin(GL_LINES);
for (int i = 0; i < 4; i++)
{
    for (int j = 0; j < 3; j++)
    {
        gl.Vertex3fv(net[i, j]); gl.Vertex3fv(net[i, j + 1]);
        gl.Vertex3fv(net[j, i]); gl.Vertex3fv(net[j + 1, i]);
    }
}
gl.End();

gl.PointSize(7);
gl.InterleavedArrays(GL_V3F, 0, net);
gl.DrawArrays(GL_POINTS, 0, net.Length);
