// A tutor for lighting and blending. Switch the state in the panel, and drag to go round the scene.

void Switch(int feature, bool isOn)
{
    if (isOn)
        gl.Enable(feature);
    else
        gl.Disable(feature);
}

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(35, (double)screen.Width / screen.Height, 0.5, 200);
OrbitCamera(7, turn: 25, tilt: 20);

gl.ClearColor(0.1, 0.11, 0.14, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);

// The lamp, which is drawn unlit. Its position is set after the camera, so it stays put in the world.
float angle = Slider("light angle", -180, 180, -35) * MathF.PI / 180;
var lamp = new Vector3(2 * MathF.Sin(angle), 1.4f, 2 * MathF.Cos(angle));
gl.PushMatrix();
gl.Translatef(lamp.X, lamp.Y, lamp.Z);
gl.Color3f(1, 1, 0.7);
glut.SolidSphere(0.06, 12, 12);
gl.PopMatrix();
gl.Lightfv(GL_LIGHT0, GL_POSITION, new Vector4(lamp, 1));
gl.Enable(GL_LIGHT0);

Switch(GL_LIGHTING, Toggle("GL_LIGHTING", true));
gl.ShadeModel(Choice("ShadeModel", GL_SMOOTH, GL_FLAT));
gl.Enable(GL_COLOR_MATERIAL);
gl.Materialfv(GL_FRONT, GL_SPECULAR, Vector4.One);
gl.Materialf(GL_FRONT, GL_SHININESS, Slider("GL_SHININESS", 0, 128, 40));

// Light is worked out at vertices only: with few, the highlight goes.
int slices = IntSlider("slices", 4, 80, 48);
gl.Color3f(0.85, 0.3, 0.2);
glut.SolidSphere(0.7, slices, slices);
gl.PushMatrix();
gl.Rotatef(90, 1, 0, 0);
gl.Color3f(0.9, 0.75, 0.3);
glut.SolidTorus(0.16, 1.25, slices, slices);
gl.PopMatrix();

// A pane of glass, last. The result is its colour times the first factor, plus what is there times the second.
int[] factors =
    [GL_ZERO, GL_ONE, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_COLOR, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR];
gl.Disable(GL_LIGHTING);
Switch(GL_BLEND, Toggle("GL_BLEND", true));
gl.BlendFunc(Choice("source", factors, GL_SRC_ALPHA), Choice("destination", factors, GL_ONE_MINUS_SRC_ALPHA));
gl.Color4f(0.3, 0.7, 1, Slider("alpha", 0, 1, 0.4));
gl.Translatef(0, 0, 1.6);
gl.Rectf(0.6, -0.7, 2, 1.1);
