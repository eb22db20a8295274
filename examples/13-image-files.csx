// Textures from files, on a cube and on a quadric. A path starts at the script's folder.

int crate = LoadTexture("data/crate.png"), planet = LoadTexture("data/planet.jpg");

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(30, (double)screen.Width / screen.Height, 1, 20);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(0, 3, 9, 0, 0, 0, 0, 1, 0);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);
gl.Enable(GL_TEXTURE_2D);
gl.Enable(GL_LIGHTING);                              // the texture is multiplied by the lit colour, so the material is white
gl.Enable(GL_LIGHT0);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { -0.4f, 0.8f, 1, 0 });
gl.Materialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, Vector4.One);

gl.BindTexture(GL_TEXTURE_2D, crate);
gl.PushMatrix();
gl.Translatef(-1.55, 0, 0);
gl.Rotatef(38, 0, 1, 0);
for (int face = 0; face < 6; face++)
{
    gl.Begin(GL_QUADS);
    gl.Normal3f(0, 0, 1);
    gl.TexCoord2f(0, 0); gl.Vertex3f(-0.9, -0.9, 0.9);       // (0, 0) is the picture's bottom left corner
    gl.TexCoord2f(1, 0); gl.Vertex3f(0.9, -0.9, 0.9);
    gl.TexCoord2f(1, 1); gl.Vertex3f(0.9, 0.9, 0.9);
    gl.TexCoord2f(0, 1); gl.Vertex3f(-0.9, 0.9, 0.9);
    gl.End();
    if (face < 3) gl.Rotatef(90, 0, 1, 0); else gl.Rotatef(face == 3 ? 90 : 180, 1, 0, 0);
}
gl.PopMatrix();

var globe = glu.NewQuadric();
glu.QuadricTexture(globe, GL_TRUE);
gl.BindTexture(GL_TEXTURE_2D, planet);
gl.Translatef(1.5, 0, 0);
gl.Rotatef(-90, 1, 0.3, 0);                          // a quadric's poles are on the z axis
gl.Rotatef(100, 0, 0, 1);
glu.Sphere(globe, 1.35, 64, 32);
