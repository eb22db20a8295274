using System.Text.RegularExpressions;
using GlRepl.Globals;
using GlRepl.Native.Binding;
using GlRepl.OpenGL;

namespace GlRepl.Tests.Native.Binding;

public sealed partial class BindingTests : NativeTests
{
    [SkippableFact]
    public void Every_routine_of_GLU_and_GLUT_is_a_function_in_C()
    {
        string[] routines = [.. new[] { typeof(GlFunctions), typeof(GlutFunctions) }
            .SelectMany(type => type.GetMember("glu*")).Select(method => method.Name).Union(NativeNames.RoutineNames)];
        Assert.Contains("gluTessCallback", routines);
        Assert.Empty(routines.Except(NativeNames.Functions.Keys));
        Assert.All(routines, name => Assert.NotNull(((CRoutine)NativeNames.Functions[name]).Entry));
    }

    [SkippableFact]
    public void Each_function_takes_what_the_systems_header_declares_it_to()
    {
        string[] headers =
            [.. "gl glext glu freeglut_std freeglut_ext".Split(' ').Select(it => $"/usr/include/GL/{it}.h")];
        Skip.IfNot(headers.All(File.Exists), "Needs the system's GL and freeglut headers.");
        string[] calls = [.. headers.SelectMany(header => Declaration().Matches(File.ReadAllText(header)))
            .Where(found => NativeNames.Functions.GetValueOrDefault(found.Groups["name"].Value)?.Parameters.Count > 0)
            .DistinctBy(found => found.Groups["name"].Value).Select(found => found.Result(
                "struct T${name} { typedef ${result} R; template <class... A> static R f(R (*)(A...), A... a) "
                + "{ return ${name}(a...); } static void *g(R (*p)${parameters}) { return at(p, f); } };"))];
        Assert.True(calls.Length > 1000, $"Only {calls.Length} were found.");

        const string Prelude = """
            #include <GL/glew.h>
            #include <GL/freeglut.h>
            template <class R, class... A> void *at(R (*)(A...), R (*f)(R (*)(A...), A...)) { return (void *)f; }
            """;
        Assert.Equal("", Check("c++", $"{Prelude}\n{string.Join('\n', calls)}", "-ftrack-macro-expansion=0"));
    }

    [SkippableFact]
    public void The_headers_compile_together_without_a_warning()
    {
        string text = string.Concat("windows GL/gl GL/glew glad/glad GL/glx GLUT/glut GLFW/glfw3 OpenGL/gl3".Split(' ')
            .Select(name => $"#include <{name}.h>\n")) + "int main(void) { glEnd(); glColor3f(0, 0, 1); return 0; }\n";
        Assert.Equal("", Check("c", text, "-ansi", "-pedantic", "-Wall", "-Wextra"));
    }

    [SkippableFact]
    public void A_program_may_load_functions_itself_and_pass_them_as_callbacks()
    {
        string program = Box.Write("a.c", $$"""
            #include <GL/glut.h>
            #include <GL/glext.h>
            PFNGLBLENDCOLORPROC glBlendColor;
            int polygon, combined;
            void combine(GLdouble at[3], void *data[4], GLfloat weights[4], void **out, void *given) {
                static GLdouble v[3]; v[0] = at[0]; v[1] = at[1]; *out = v; combined = given == &polygon;
            }
            void display(void) {
                GLdouble v[4][3] = { { -3, -2 }, { 1, 2 }, { 1, -2 }, { -3, 2 } };
                GLUtesselator *t = gluNewTess();
                gluTessCallback(t, GLU_TESS_BEGIN, glBegin); gluTessCallback(t, GLU_TESS_END, glEnd);
                gluTessCallback(t, GLU_TESS_VERTEX, glVertex3dv); gluTessCallback(t, GLU_TESS_COMBINE_DATA, combine);
                glBlendColor = (PFNGLBLENDCOLORPROC)glutGetProcAddress("glBlendColorEXT");
                glBlendColor(1, 128 / 255.0, 1, 1); glBlendFunc(GL_CONSTANT_COLOR, GL_ZERO); glEnable(GL_BLEND);
                glClear(GL_COLOR_BUFFER_BIT); glColor3fv((GLfloat[]){ 1, 1, 0 });
                gluTessBeginPolygon(t, &polygon); gluTessBeginContour(t);
                for (int i = 0; i < 4; i++) gluTessVertex(t, v[i], v[i]);
                gluTessEndContour(t); gluTessEndPolygon(t);
                if (!combined || glutGetProcAddress("glNothing")) exit(1);
                if (glutBitmapLength(GLUT_BITMAP_9_BY_15, "abc") != 27) exit(2);
            }
            #if defined(GL_VERSION_1_3) && GL_ARB_multitexture
            void main(int argc, char **argv) { {{Glut()}} }
            #endif
            """);
        Assert.Equal(Pictures.Orange, ColorOf(program));
    }

    private string Check(string language, string text, params string[] flags)
    {
        CHeaders.WriteTo(Box.PathOf("include"));
        string[] arguments = ["-fsyntax-only", "-I", Box.PathOf("include"), "-x", language, Box.Write("check", text)];
        return Tools.Run("cc", [.. flags, .. arguments]).Error;
    }

    [GeneratedRegex(@"^(GL|FG)API\s+(?<result>[\w *]+?)\s*\w*APIENTRY\s+(?<name>\w+)\s*(?<parameters>\([^;]*\))\s*;",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
