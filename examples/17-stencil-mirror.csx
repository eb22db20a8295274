// A mirror. The scene is drawn again upside down, and the stencil buffer keeps that copy inside the mirror's outline.

var quadric = glu.NewQuadric();

void Thing(Vector3 at, Vector3 color, Action draw)
{
    gl.PushMatrix();
    gl.Translatef(at.X, at.Y, at.Z);
    gl.Color3fv(color);
    draw();
    gl.PopMatrix();
}

void Scene()
{
    gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { -0.5f, 0.8f, 1, 0 });   // the light is mirrored too
    gl.Enable(GL_LIGHTING);
    Thing(new(0, 0.79f, -0.4f), new(0.95f, 0.9f, 0.8f), () => glut.SolidTeapot(1));
    Thing(new(-1.4f, 0.5f, 1.3f), new(0.95f, 0.25f, 0.25f), () => glut.SolidSphere(0.5, 48, 24));
    Thing(new(1.3f, 0.66f, 1.7f), new(1, 0.7f, 0.15f), () => { gl.Rotatef(-30, 0, 1, 0); glut.SolidTorus(0.18, 0.48, 24, 48); });
    gl.Disable(GL_LIGHTING);
}

void Mirror()
{
    gl.PushMatrix();
    gl.Rotatef(-90, 1, 0, 0);
    glu.Disk(quadric, 0, 2.9, 96, 1);
    gl.PopMatrix();
}

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(32, (double)screen.Width / screen.Height, 1, 30);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(0, 3.4, 8, 0, 0.05, 0, 0, 1, 0);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
gl.Enable(GL_LIGHT0);
gl.Enable(GL_COLOR_MATERIAL);
gl.Materialfv(GL_FRONT, GL_SPECULAR, new Vector4(0.6f));
gl.Materialf(GL_FRONT, GL_SHININESS, 50);

// 1. Mark the mirror's pixels with a 1.
gl.Enable(GL_STENCIL_TEST);
gl.StencilFunc(GL_ALWAYS, 1, 0xFF);
gl.StencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
gl.Color3f(0, 0, 0);
Mirror();

// 2. Draw the reflection only where the mark is.
gl.Enable(GL_DEPTH_TEST);
gl.StencilFunc(GL_EQUAL, 1, 0xFF);
gl.PushMatrix();
gl.Scalef(1, -1, 1);
Scene();
gl.PopMatrix();
gl.Disable(GL_STENCIL_TEST);

// 3. Tint it with the glass, and draw the real things.
gl.Enable(GL_BLEND);
gl.BlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
gl.Color4f(0.2, 0.4, 0.6, 0.5);
Mirror();
gl.Disable(GL_BLEND);
Scene();
