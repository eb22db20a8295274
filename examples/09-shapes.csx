// A camera, a depth test and a light, with the shapes that GLUT and GLU have ready.

// The lens goes on the projection matrix, and the camera's position on the modelview matrix.
gl.MatrixMode(GL_PROJECTION);
glu.Perspective(25, (double)screen.Width / screen.Height, 10, 40);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(0, 0, 20, 0, 0, 0, 0, 1, 0);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);                            // nearer surfaces hide farther ones
gl.Enable(GL_LIGHTING);
gl.Enable(GL_LIGHT0);
gl.Enable(GL_COLOR_MATERIAL);                        // lighting ignores Color without this
gl.Enable(GL_NORMALIZE);                             // and is wrong after Scale without this
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { -1, 1.5f, 2, 0 });

var quadric = glu.NewQuadric();
Action[] shapes =
[
    glut.SolidTetrahedron, () => glut.SolidCube(1.4), glut.SolidOctahedron,
    () => { gl.Scalef(0.62, 0.62, 0.62); glut.SolidDodecahedron(); },
    glut.SolidIcosahedron, () => glut.SolidSphere(1, 40, 20), () => glut.SolidTorus(0.3, 0.8, 20, 40),
    () => { gl.Translatef(0, -0.7, 0); gl.Rotatef(-90, 1, 0, 0); glut.SolidCone(0.9, 1.8, 40, 8); },
    () => glut.SolidTeapot(0.85), () => glut.WireTorus(0.35, 0.75, 10, 20),
    () => { gl.Translatef(0, -0.7, 0); gl.Rotatef(-90, 1, 0, 0); glu.Cylinder(quadric, 0.9, 0.6, 1.4, 40, 1); },
    () => glu.PartialDisk(quadric, 0.4, 1.1, 40, 1, 120, 300),
];

foreach (var (i, draw) in shapes.Index())
{
    gl.PushMatrix();
    gl.Translatef(2.8 * (i % 4 - 1.5), 2.8 * (1 - i / 4), 0);
    gl.Rotatef(25, 1, 0, 0);
    gl.Rotatef(-28, 0, 1, 0);
    gl.Color3f(0.62 + 0.38 * Math.Cos(i * 0.52), 0.6 + 0.33 * Math.Cos(i * 0.52 - 2), 0.62 + 0.38 * Math.Cos(i * 0.52 - 4));
    draw();
    gl.PopMatrix();
}
