// Picking. In selection mode GL draws nothing, and lists the names of what it would have drawn. Click a block.

const int Side = 7;
int picked = -1;

void Blocks()
{
    glu.Perspective(30, (double)screen.Width / screen.Height, 5, 40);
    gl.MatrixMode(GL_MODELVIEW);
    gl.LoadIdentity();
    glu.LookAt(9, 10, 12, 0, 0.2, 0, 0, 1, 0);
    gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { 0.3f, 1, 0.65f, 0 });
    for (int i = 0; i < Side * Side; i++)
    {
        double x = i % Side - 3, z = i / Side - 3, height = 1.3 + 0.9 * Math.Sin(x * 0.9 + 2) * Math.Cos(z * 0.8);
        gl.LoadName(i);                              // ignored outside selection mode
        gl.PushMatrix();
        gl.Translatef(x, height / 2, z);
        gl.Scalef(0.85, height, 0.85);
        gl.Color3fv(i == picked ? new Vector3(1, 0.6f, 0.1f) : new Vector3(0.25f, 0.3f + 0.17f * (float)height, 0.8f));
        glut.SolidCube(1);
        gl.PopMatrix();
    }
}

void Pick(int x, int y)
{
    var hits = new uint[4 * Side * Side];            // for each: 1 name, least depth, greatest depth, the name
    gl.SelectBuffer(hits.Length, hits);
    gl.RenderMode(GL_SELECT);
    gl.InitNames();
    gl.PushName(0);
    gl.MatrixMode(GL_PROJECTION);
    gl.LoadIdentity();
    glu.PickMatrix(x, y, 1, 1, new[] { 0, 0, screen.Width, screen.Height });   // only this pixel is in view
    Blocks();
    int count = gl.RenderMode(GL_RENDER);
    picked = count == 0 ? -1 : (int)hits.Chunk(4).Take(count).MinBy(hit => hit[1])[3];

    gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.MatrixMode(GL_PROJECTION);
    gl.LoadIdentity();
    Blocks();
}

gl.ClearColor(0.07, 0.08, 0.12, 1);
foreach (int capability in new[] { GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_NORMALIZE })
    gl.Enable(capability);

screen.OnClick(Pick);
Pick(screen.Width / 2, screen.Height * 2 / 3);
