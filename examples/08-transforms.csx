// The matrix stack. Every branch is the same square, drawn in the coordinates that its parent left.

void Branch(int depth)
{
    double age = depth / 11.0;
    gl.Color3f(0.45 + 0.55 * age, 0.25 + 0.5 * age * age, 0.2 + 0.55 * age * age);
    gl.Rectf(0, 0, 1, 1);
    if (depth == 11)
        return;

    // The two children stand on the short sides of a 3-4-5 triangle. The call nearest the drawing acts on it first.
    gl.PushMatrix();
    gl.Translatef(0, 1, 0);
    gl.Rotatef(36.87, 0, 0, 1);
    gl.Scalef(0.8, 0.8, 1);
    Branch(depth + 1);

    gl.Translatef(1, 0, 0);
    gl.Rotatef(-90, 0, 0, 1);
    gl.Scalef(0.75, 0.75, 1);
    Branch(depth + 1);
    gl.PopMatrix();                                  // back to the parent's coordinates
}

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT);
gl.MatrixMode(GL_PROJECTION);
glu.Ortho2D(-3.5, 3.3, -0.3, 4.8);
gl.MatrixMode(GL_MODELVIEW);
Branch(0);
