// What a display list captures, and what it does not. It keeps commands and copies of their data, but no state.

float[] shape = { 0, 1,  -0.6f, 0,  0, -1,  0.6f, 0 };
gl.VertexPointer(2, GL_FLOAT, 0, shape);             // client state takes effect at once, even inside NewList
gl.EnableClientState(GL_VERTEX_ARRAY);

int plain = gl.GenLists(2), golden = plain + 1;
gl.NewList(plain, GL_COMPILE);
gl.DrawArrays(GL_TRIANGLE_FAN, 0, 4);                // the four vertices are copied now
gl.EndList();

gl.NewList(golden, GL_COMPILE);
gl.Color3f(1, 0.75, 0.2);                            // recorded, and not carried out until the list is called
gl.CallList(plain);                                  // recorded by number: a new list of that number would be used
gl.EndList();

void Panel(int column, int row, string caption, Action draw)
{
    int width = screen.Width / 2, height = screen.Height / 2;
    gl.Viewport(column * width, row * height, width, height);
    gl.Color3f(1, 1, 1);
    gl.WindowPos2i(column * width + (width - glut.BitmapLength(GLUT_BITMAP_HELVETICA_18, caption)) / 2, row * height + 18);
    glut.BitmapString(GLUT_BITMAP_HELVETICA_18, caption);
    gl.LoadIdentity();
    gl.Color3f(0.25, 0.6, 1);
    draw();
}

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT);
gl.MatrixMode(GL_PROJECTION);
glu.Ortho2D(-2, 2, -1.75, 1.25);
gl.MatrixMode(GL_MODELVIEW);

Panel(0, 1, "It uses the caller's matrix and colour", () => { gl.Rotatef(60, 0, 0, 1); gl.CallList(plain); });
Panel(1, 1, "unless it sets its own.", () => gl.CallList(golden));

(shape[2], shape[3], shape[5], shape[6], shape[7]) = (-1, -1, -0.3f, 1, -1);
Panel(0, 0, "An edit shows in the array's draw,", () => gl.DrawArrays(GL_TRIANGLE_FAN, 0, 4));
Panel(1, 0, "but the list has its own copy.", () => gl.CallList(plain));
