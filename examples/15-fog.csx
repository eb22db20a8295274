// Fog. Colours fade towards the fog's with distance, so the background is cleared to that colour too.

float[] mist = [0.93f, 0.8f, 0.7f, 1];
gl.ClearColor(mist[0], mist[1], mist[2], 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_FOG);
gl.Fogi(GL_FOG_MODE, GL_EXP2);
gl.Fogf(GL_FOG_DENSITY, 0.05);
gl.Fogfv(GL_FOG_COLOR, mist);

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(45, (double)screen.Width / screen.Height, 0.5, 100);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(0, 2.2, 0, 0, 1.6, -10, 0, 1, 0);
gl.Rotatef(-90, 1, 0, 0);                            // from here on z is up, as the cones like it

gl.Enable(GL_DEPTH_TEST);
gl.Enable(GL_LIGHTING);
gl.Enable(GL_LIGHT0);
gl.Enable(GL_COLOR_MATERIAL);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { 1, -0.4f, 0.8f, 0 });

int tree = gl.GenList();
gl.NewList(tree, GL_COMPILE);
gl.Color3f(0.35, 0.2, 0.12);
glut.SolidCylinder(0.13, 0.7, 8, 1);
gl.Color3f(0.08, 0.42, 0.3);
for (int tier = 0; tier < 4; tier++)
{
    gl.Translatef(0, 0, 0.6);
    glut.SolidCone(1 - 0.2 * tier, 1.3, 14, 2);
}
gl.EndList();

gl.Color3f(0.3, 0.42, 0.25);
glu.Disk(glu.NewQuadric(), 0, 90, 40, 60);

var random = new Random(4);
for (int i = 0; i < 170; i++)
{
    double distance = 7 + 38 * random.NextDouble(), aside = 1.9 + 0.7 * distance * random.NextDouble();
    gl.PushMatrix();
    gl.Translatef(i % 2 == 0 ? aside : -aside, distance, 0);
    gl.CallList(tree);
    gl.PopMatrix();
}
