// Buffer objects and indices. GL keeps the data, a pointer becomes a byte offset, and neighbours share vertices.

record struct Vertex(Vector3 Color, Vector3 Position);

const int Side = 90;
var vertices = new Vertex[Side * Side];
var indices = new List<ushort>();
for (int i = 0; i < vertices.Length; i++)
{
    float x = i % Side * 2f / (Side - 1) - 1, z = i / Side * 2f / (Side - 1) - 1, r = 15 * MathF.Sqrt(x * x + z * z);
    float height = MathF.Sin(r) / r, heat = MathF.Sqrt(Math.Max(0, height * 0.8f + 0.2f));
    vertices[i] = new(new(3 * heat - 1.3f, 1.4f * heat + 0.05f, 1.1f * heat + 0.35f - heat * heat), new(x, 0.75f * height, z));
    if (i % Side < Side - 1 && i / Side < Side - 1)
        indices.AddRange([(ushort)i, (ushort)(i + Side), (ushort)(i + Side + 1), (ushort)(i + 1)]);
}

gl.BindBuffer(GL_ARRAY_BUFFER, gl.GenBuffer());
gl.BufferData(GL_ARRAY_BUFFER, vertices, GL_STATIC_DRAW);
gl.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, gl.GenBuffer());
gl.BufferData(GL_ELEMENT_ARRAY_BUFFER, indices.ToArray(), GL_STATIC_DRAW);

const int Stride = 6 * sizeof(float);
gl.ColorPointer(3, GL_FLOAT, Stride, 0);
gl.VertexPointer(3, GL_FLOAT, Stride, 3 * sizeof(float));
gl.EnableClientState(GL_COLOR_ARRAY);
gl.EnableClientState(GL_VERTEX_ARRAY);

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(35, (double)screen.Width / screen.Height, 1, 10);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(1.85, 1.7, 2.7, -0.05, -0.03, 0, 0, 1, 0);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);
gl.DrawElements(GL_QUADS, indices.Count, GL_UNSIGNED_SHORT, 0);
