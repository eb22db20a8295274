// GLU's tessellator fills a star and a ring under three winding rules. The captions are in GLUT's stroke font.

// A vertex is x, y, z, r, g, b. The tessellator reads the first three numbers, and hands the array back.
double[] Around(double turns, double radius)
{
    double x = radius * Math.Sin(turns * Math.Tau), y = radius * Math.Cos(turns * Math.Tau);
    return [x, y, 0, 0.65 + 0.35 * y, 0.55 + 0.35 * x, 0.55 - 0.45 * y];
}
double[][] star = [.. Enumerable.Range(0, 7).Select(i => Around(i * 3 / 7.0, 1))];
double[][] ring = [.. Enumerable.Range(0, 48).Select(i => Around(i / 48.0, 0.7))];

GLUtesselator tess = glu.NewTess();
glu.TessCallback(tess, GLU_TESS_BEGIN, gl.Begin);
glu.TessCallback(tess, GLU_TESS_VERTEX, (double[] v) => { gl.Color3dv(v + 3); gl.Vertex3dv(v); });
glu.TessCallback(tess, GLU_TESS_END, gl.End);

// Where two edges cross, a new vertex gets its colour from their four ends.
glu.TessCallback(tess, GLU_TESS_COMBINE, (double[] position, double[][] ends, float[] weights) =>
{
    double Mix(int i) => ends.Select((end, k) => weights[k] * end[i]).Sum();
    return new[] { position[0], position[1], position[2], Mix(3), Mix(4), Mix(5) };
});

void Figure(double x, int rule, string caption)
{
    gl.LoadIdentity();
    gl.Translated(x, 0.2, 0);
    glu.TessProperty(tess, GLU_TESS_WINDING_RULE, rule);
    glu.TessBeginPolygon(tess, null);
    foreach (double[][] contour in new[] { star, ring })
    {
        glu.TessBeginContour(tess);
        foreach (double[] vertex in contour)
            glu.TessVertex(tess, vertex, vertex);
        glu.TessEndContour(tess);
    }
    glu.TessEndPolygon(tess);

    // Capitals are 100 units high.
    gl.Color3f(1, 1, 1);
    gl.Scaled(0.002, 0.002, 1);
    gl.Translated(-glut.StrokeLengthf(GLUT_STROKE_ROMAN, caption) / 2, -720, 0);
    glut.StrokeString(GLUT_STROKE_ROMAN, caption);
}

double top = 3.3 * screen.Height / screen.Width;
gl.MatrixMode(GL_PROJECTION);
glu.Ortho2D(-3.3, 3.3, -top, top);
gl.MatrixMode(GL_MODELVIEW);
gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT);
gl.LineWidth(2);

Figure(-2.15, GLU_TESS_WINDING_ODD, "ODD");
Figure(0, GLU_TESS_WINDING_NONZERO, "NONZERO");
Figure(2.15, GLU_TESS_WINDING_ABS_GEQ_TWO, "ABS_GEQ_TWO");
