// A model from an OBJ file. On the left it draws itself, with its materials; on the right, we draw its arrays.

var house = LoadModel("data/house.obj").Fit();       // Fit puts it in a sphere of radius 1 around the origin

gl.MatrixMode(GL_PROJECTION);
glu.Perspective(30, (double)screen.Width / screen.Height, 1, 20);
gl.MatrixMode(GL_MODELVIEW);
glu.LookAt(0, 1.6, 5.4, 0, 0, 0, 0, 1, 0);

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
gl.Enable(GL_DEPTH_TEST);
gl.Enable(GL_LIGHTING);
gl.Enable(GL_LIGHT0);
gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { 0.2f, 0.8f, 1, 0 });

gl.PushMatrix();
gl.Translatef(-0.95, 0, 0);
gl.Rotatef(-20, 0, 1, 0);
house.Draw();
gl.PopMatrix();

// The file's polygons have become triangles, and its three kinds of index have become one.
gl.Disable(GL_LIGHTING);
gl.Translatef(0.95, 0, 0);
gl.Rotatef(-40, 0, 1, 0);
gl.PolygonMode(GL_FRONT_AND_BACK, GL_LINE);
gl.Enable(GL_CULL_FACE);
gl.Color3f(0.5, 0.85, 1);
gl.InterleavedArrays(house.Format, 0, house.Vertices);
gl.DrawElements(GL_TRIANGLES, house.Indices.Length, GL_UNSIGNED_INT, house.Indices);
