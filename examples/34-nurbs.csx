// A NURBS surface with a round hole and a square one trimmed out. The outlines of its patches are in white.

// Five by five control points of order 4 need 9 knots each way. The middle knot cuts the surface into four patches.
float[] knots = { 0, 0, 0, 0, 0.5f, 1, 1, 1, 1 };
var net = new Vector3[5, 5];
for (int s = 0; s < 5; s++)
    for (int t = 0; t < 5; t++)
        net[s, t] = new(s - 2, 0.9f * MathF.Sin(1.5f * s) * MathF.Cos(0.9f * t - 1), 2 - t);

// Trimming loops lie in the surface's parameters. What is on their left is kept, so holes run clockwise.
float[] frame = { 0, 0, 1, 0, 1, 1, 0, 1, 0, 0 };
float[] square = { 0.65f, 0.15f, 0.65f, 0.35f, 0.85f, 0.35f, 0.85f, 0.15f, 0.65f, 0.15f };

// An exact circle is a rational curve: the corners of the square around it have a weight of 0.707.
float[] circleKnots = { 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4 };
var circle = new Vector3[9];
for (int i = 0; i < 9; i++)
{
    float weight = i % 2 == 0 ? 1 : MathF.Sqrt(0.5f), angle = i % 8 * MathF.PI / 4;
    circle[i] = new(0.38f * weight + 0.2f * MathF.Sin(angle), 0.55f * weight + 0.2f * MathF.Cos(angle), weight);
}

GLUnurbs nurb = glu.NewNurbsRenderer();
glu.NurbsProperty(nurb, GLU_SAMPLING_TOLERANCE, 20);

void Surface(int displayMode)
{
    glu.NurbsProperty(nurb, GLU_DISPLAY_MODE, displayMode);
    glu.BeginSurface(nurb);
    glu.NurbsSurface(nurb, 9, knots, 9, knots, 15, 3, net, 4, 4, GL_MAP2_VERTEX_3);
    glu.BeginTrim(nurb); glu.PwlCurve(nurb, 5, frame, 2, GLU_MAP1_TRIM_2); glu.EndTrim(nurb);
    glu.BeginTrim(nurb); glu.PwlCurve(nurb, 5, square, 2, GLU_MAP1_TRIM_2); glu.EndTrim(nurb);
    glu.BeginTrim(nurb); glu.NurbsCurve(nurb, 12, circleKnots, 3, circle, 3, GLU_MAP1_TRIM_3); glu.EndTrim(nurb);
    glu.EndSurface(nurb);
}

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(30, (double)screen.Width / screen.Height, 1, 20);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(3.2, 6.2, 6.6, 0, -0.3, 0, 0, 1, 0);
gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);

gl.Enable(GL_LIGHTING);
gl.Enable(GL_LIGHT0);
gl.Enable(GL_AUTO_NORMAL);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { -0.6f, 1.2f, 0.3f, 0 });
gl.Materialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, new Vector4(0.1f, 0.6f, 0.7f, 1));
gl.Materialfv(GL_FRONT, GL_SPECULAR, new Vector4(0.5f, 0.5f, 0.4f, 1));
gl.Materialf(GL_FRONT, GL_SHININESS, 40);
gl.Enable(GL_POLYGON_OFFSET_FILL);
gl.PolygonOffset(2, 2);
Surface(GLU_FILL);

gl.Disable(GL_LIGHTING);
gl.LineWidth(2);
Surface(GLU_OUTLINE_PATCH);
