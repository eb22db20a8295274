// A figure for a book. Overlays and labels lie on top of the picture; for print, add --scale 3 -o figure.png.

glut.InitDisplayMode(GLUT_DEPTH | GLUT_MULTISAMPLE);     // smooth edges, as --samples gives
glut.CreateWindow("Diffuse light");
screen.Overlay("grid normals lights");                   // try screen.View("camera") too

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(28, (double)screen.Width / screen.Height, 4, 16);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(-1.6, 3.6, 9, 0, 0.9, 0, 0, 1, 0);

var lamp = new Vector3(-2.1f, 2.5f, 0.8f);
gl.ClearColor(1, 1, 1, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);
gl.Enable(GL_LIGHT0);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new[] { lamp.X, lamp.Y, lamp.Z, 1 });
gl.Materialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, new[] { 0.9f, 0.55f, 0.3f, 1 });
gl.LightModelfv(GL_LIGHT_MODEL_AMBIENT, new[] { 0.35f, 0.35f, 0.35f, 1 });

// The angle between the normal and the way to the light, at the top of an arch.
Vector3 top = new(0, 1.2f, 0.8f), normal = Vector3.UnitY, toLamp = Vector3.Normalize(lamp - top);
Vector3 Between(float share, float distance) => top + distance * Vector3.Normalize(Vector3.Lerp(normal, toLamp, share));
gl.Color3f(0.1, 0.1, 0.15);
gl.LineWidth(1.5);
gl.Begin(GL_LINE_STRIP);
foreach (var point in new[] { top + 1.3f * normal, top, lamp }) gl.Vertex3f(point.X, point.Y, point.Z);
gl.End();
gl.Begin(GL_LINE_STRIP);
foreach (var point in Enumerable.Range(0, 13).Select(i => Between(i / 12f, 0.95f))) gl.Vertex3f(point.X, point.Y, point.Z);
gl.End();
Label(Between(0.5f, 1.1f), "θ");
Label(Between(0, 1.42f), "N");
Label(1.7, 2.3, 0, "brightness ∝ cos θ");

// The arch's flat end, and then its lit side.
var outline = Enumerable.Range(0, 7).Select(i => (X: Math.Cos(i * Math.PI / 6), Y: Math.Sin(i * Math.PI / 6)));
gl.Color3f(0.98, 0.87, 0.72);
gl.Begin(GL_POLYGON);
foreach (var way in outline) gl.Vertex3f(1.2 * way.X, 1.2 * way.Y, 0.8);
gl.End();
gl.Enable(GL_LIGHTING);
gl.Begin(GL_QUAD_STRIP);
foreach (var way in outline)
{
    gl.Normal3f(way.X, way.Y, 0);
    gl.Vertex3f(1.2 * way.X, 1.2 * way.Y, 0.8);
    gl.Vertex3f(1.2 * way.X, 1.2 * way.Y, -0.6);
}
gl.End();
