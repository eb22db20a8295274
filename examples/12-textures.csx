// A texture from an array, and why mipmaps exist. On the left each pixel takes one texel; on the right, an average.

const int Side = 64;
var texels = new byte[Side, Side, 3];                // rows from the bottom up
for (int y = 0; y < Side; y++)
    for (int x = 0; x < Side; x++)
        (texels[y, x, 0], texels[y, x, 1], texels[y, x, 2]) = (x < Side / 2) == (y < Side / 2)
            ? ((byte)250, (byte)235, (byte)205) : ((byte)170, (byte)40, (byte)60);

gl.BindTexture(GL_TEXTURE_2D, gl.GenTexture());
glu.Build2DMipmaps(GL_TEXTURE_2D, GL_RGB, Side, Side, GL_RGB, GL_UNSIGNED_BYTE, texels);
gl.Enable(GL_TEXTURE_2D);

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(50, (double)screen.Width / screen.Height, 0.5, 400);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(0, 2.5, 0, 0, 0, -8, 0, 1, 0);
gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT);

// Coordinates past 1 repeat the image.
void Corner(double x, double z) { gl.TexCoord2f(x + z / 3, z - x / 3); gl.Vertex3f(x, 0, z); }

void Floor(int filter, double left, double right)
{
    gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    gl.Begin(GL_QUADS);
    Corner(left, 0); Corner(right, 0); Corner(right, -200); Corner(left, -200);
    gl.End();
}

Floor(GL_NEAREST, -200, -0.02);
Floor(GL_LINEAR_MIPMAP_LINEAR, 0.02, 200);
