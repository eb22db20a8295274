namespace GlRepl.Tests.Native.Running;

public sealed class CrashTests : NativeTests
{
    private const string Failing = """
        #include <GL/glut.h>
        #include <assert.h>
        #include <string.h>
        #include <unistd.h>
        #include <exception>
        int way, *volatile none; volatile int zero; void *volatile wild = (void *)0x7654321000;
        int deep(int n) { volatile char a[200]; *a = n; if (way == 9) glColor3f(0, 0, 0); return deep(n + 1) + *a; }
        void begin(GLenum) { *none = 1; }
        void tessellate() {
            GLUtesselator *t = gluNewTess(); GLdouble v[3][3] = { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 } };
            gluTessCallback(t, GLU_TESS_BEGIN, (void (*)())begin); gluTessBeginPolygon(t, 0); gluTessBeginContour(t);
            for (auto p : v) gluTessVertex(t, p, p);
            gluTessEndContour(t); gluTessEndPolygon(t);
        }
        void display() {
            glLineWidth(3);
            if (way == 1) *none = 1;
            if (way == 2) zero = 7 / zero;
            if (way == 3) abort();
            if (way == 4) assert(way < 4);
            if (way == 5 || way == 9) deep(0);
            if (way == 6) throw std::exception();
            if (way == 7) zero = strlen((char *)wild);
            if (way == 8) tessellate();
            if (way == 10) glColor3fv((float *)wild);
            if (way == 11) glDrawPixels(64, 64, GL_RGBA, GL_UNSIGNED_BYTE, wild);
            if (way == 12) { glInterleavedArrays(GL_V2F, 0, wild); glDrawArrays(GL_POINTS, 0, 9000); }
            if (way == 13) gluSphere((GLUquadric *)wild, 1, 8, 8);
            if (way == 14) exit(3);
            while (way == 20) { }
            while (way == 21) sleep(100);
            while (way == 22) glFlush();
        }
        """;

    private readonly string program;

    public CrashTests() => program = WriteEarlier("a.cpp",
        $"{Failing}\nint main(int argc, char **argv) {{ way = atoi(argv[1]); {Glut()} }}");

    [SkippableFact]
    public void Each_names_its_cause_and_its_line_and_leaves_the_prompt_and_the_state()
    {
        string[] expected =
        [
            @"a.cpp\(16\): error crash: .*SIGSEGV at a.cpp\(17\): .*null.*last GL call was this glLineWidth",
            @"a.cpp\(16\): error crash: .*SIG(FPE|TRAP)",
            @"a.cpp\(16\): error crash: .*SIGABRT",
            @"a.cpp\(20\): error crash: .*assert\(way < 4\) failed",
            @"a.cpp\(16\): error stack-overflow: .*a.cpp\(7\)",
            @"a.cpp\(16\): error crash: .*C\+\+ exception that says ""std::exception""",
            @"a.cpp\(16\): error crash: .*SIGSEGV: it used the address 0x7654321000",
            @"a.cpp\(13\): error crash: .*SIGSEGV at a.cpp\(8\).*gluTessEndPolygon",
            @"a.cpp\(7\): error stack-overflow",
            @"a.cpp\(25\): error crash: glColor3fv would crash",
            @"a.cpp\(26\): error crash: glDrawPixels would crash",
            @"a.cpp\(27\): error crash: glDrawArrays would crash",
            @"a.cpp\(28\): error ArgumentException: gluSphere was given 0x7654321000, which is no GLUquadric",
            @"error exit: The program called exit\(3\)",
        ];
        foreach ((int index, string pattern) in expected.Index())
        {
            RunResult result = Box.Pipe("gl.Get(GL_LINE_WIDTH)", program, "-i", "--", $"{index + 1}");
            Assert.Matches(pattern, result.Error);
            Assert.Equal((1, "3"), (result.ExitCode, result.Out));
        }
    }

    [SkippableFact]
    public void A_time_limit_stops_a_loop_in_the_program_in_the_system_or_round_GL()
    {
        Assert.Equal(0, Box.Run(program, "--headless", "--", "0").ExitCode);
        foreach (string way in (string[])["20", "21", "22"])
        {
            RunResult result = Box.Run(program, "--headless", "--timeout", "0.5", "--", way);
            Assert.Contains("error timeout", result.Error);
            Assert.Equal(1, result.ExitCode);
        }
    }
}
