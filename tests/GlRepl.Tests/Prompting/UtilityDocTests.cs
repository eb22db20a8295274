namespace GlRepl.Tests.Prompting;

public sealed class UtilityDocTests : SandboxTests
{
    [Theory]
    [InlineData("glu.Perspective", "gluPerspective(fovy, aspect, zNear, zFar)")]
    [InlineData("glutWireT", "glutWireTorus, glutWireTetrahedron, glutWireTeapot")]
    public void Doc_knows_GLU_and_GLUT(string name, string expected) => Assert.Equal(expected, Values($":doc {name}"));
}
