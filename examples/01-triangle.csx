// A first triangle. With no camera set up, the picture spans -1 to 1 in x and in y.

gl.ClearColor(0.07, 0.08, 0.12, 1);
gl.Clear(GL_COLOR_BUFFER_BIT);

// A colour holds for every vertex that follows it, and GL blends the corners' colours across the face.
gl.Begin(GL_TRIANGLES);
gl.Color3f(1, 0, 0); gl.Vertex2f(-0.7, -0.7);
gl.Color3f(0, 1, 0); gl.Vertex2f(0.7, -0.7);
gl.Color3f(0, 0, 1); gl.Vertex2f(0, 0.8);
gl.End();
