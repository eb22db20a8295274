// A projection tutor. Drag the arguments of gluPerspective and glOrtho, and watch both the picture and the view volume.

bool perspective = Choice("projection", "gluPerspective", "glOrtho") == "gluPerspective";
float fovy = Slider("fovy", 10, 120, 45), aspect = Slider("aspect", 0.3, 3, 1);
float near = Slider("zNear", 0.5, 5, 2), far = Slider("zFar", near + 0.1, 9, 6.5);
float distance = Slider("eye distance", 1, 7, 4);

// The orthographic box is as high as the frustum is at the teapot.
float top = MathF.Tan(fovy * MathF.PI / 360) * distance;

void Project()
{
    if (perspective)
        glu.Perspective(fovy, aspect, near, far);
    else
        gl.Ortho(-top * aspect, top * aspect, -top, top, near, far);
}

void Scene()
{
    gl.Enable(GL_LIGHTING);
    gl.Lightfv(GL_LIGHT0, GL_POSITION, new Vector4(0.4f, 1, 0.8f, 0));
    gl.Color3f(0.95, 0.55, 0.2);
    glut.SolidTeapot(0.7);
    gl.PushMatrix();
    gl.Translatef(-1, 0, -1.5);
    gl.Color3f(0.3, 0.55, 0.95);
    glut.SolidCube(0.9);
    gl.PopMatrix();
    gl.Disable(GL_LIGHTING);
}

void StartView(int x, int y, int side, float grey)
{
    gl.Viewport(x, y, side, side);
    gl.Scissor(x, y, side, side);
    gl.ClearColor(grey, grey, grey * 1.25, 1);
    gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.MatrixMode(GL_PROJECTION);
    gl.LoadIdentity();
}

int side = Math.Min(screen.Width / 2, screen.Height), bottom = (screen.Height - side) / 2;
gl.Clear(GL_COLOR_BUFFER_BIT);
foreach (int feature in new[] { GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_LIGHT0, GL_COLOR_MATERIAL, GL_NORMALIZE })
    gl.Enable(feature);

// On the left, the world from outside. Drag to go round it.
StartView(0, bottom, side, 0.08f);
glu.Perspective(40, 1, 0.5, 100);
OrbitCamera(13, turn: 60, tilt: 25, center: new Vector3(0, 0, 0.3f));
Scene();

// The eye, and the edges of the view volume in eye coordinates.
gl.Translatef(0, 0, distance);
gl.Color3f(1, 1, 1);
glut.SolidSphere(0.08, 12, 12);

Vector3 Corner(int i, float depth)
{
    float half = perspective ? top * depth / distance : top;
    return new((i is 0 or 3 ? -half : half) * aspect, i < 2 ? -half : half, -depth);
}

gl.Color3f(0.6, 0.9, 0.7);
gl.Begin(GL_LINES);
for (int i = 0; i < 4; i++)
{
    gl.Vertex3fv(Corner(i, near));
    gl.Vertex3fv(Corner(i, far));
    foreach (float depth in new[] { near, far })
    {
        gl.Vertex3fv(Corner(i, depth));
        gl.Vertex3fv(Corner((i + 1) % 4, depth));
    }
}
gl.End();

// On the right, what the camera sees.
StartView(side, bottom, side, 0.16f);
Project();
gl.MatrixMode(GL_MODELVIEW);
gl.LoadIdentity();
glu.LookAt(0, 0, distance, 0, 0, 0, 0, 1, 0);
Scene();
