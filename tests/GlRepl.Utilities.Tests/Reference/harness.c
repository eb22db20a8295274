/* Runs the scenes on the system's GL, GLU and freeglut. The test appends run_scenes(). */
#include <GL/freeglut.h>
#include <stdio.h>
#include <string.h>

enum { Side = 128 };

/* The variables of Scenes.cs. */
static GLUquadric *q;
static GLdouble numbers[16], model[16], proj[16];
static GLint view[4];
static GLubyte image[4096], scaled[4096];

static GLUtesselator *t;
static GLUnurbs *n;
static GLfloat knots[32], net[120], paint[120], trim[302];
static GLdouble points[256][3];
static int pointCount;

static void run_scenes(void);

static GLdouble *keep(double x, double y, double z)
{
    GLdouble *point = points[pointCount++];
    point[0] = x, point[1] = y, point[2] = z;
    return point;
}

static void corner(double x, double y)
{
    GLdouble *point = keep(x, y, 0);
    gluTessVertex(t, point, point);
}

static void combine(GLdouble *at, void **data, GLfloat *weights, void **result)
{
    *result = keep(at[0], at[1], at[2]);
}

/* Errors are noted in order. */
static void note(GLenum error)
{
    int i = 0;
    while (i < 15 && numbers[i] != 0)
        i++;
    numbers[i] = error;
}

static void start(void)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    q = gluNewQuadric();
    t = gluNewTess();
    n = gluNewNurbsRenderer();
    pointCount = 0;
    memset(numbers, 0, sizeof numbers);
    memset(scaled, 0, sizeof scaled);
    for (int i = 0; i < 4096; i++)
        image[i] = i * i / 7 + i * 31;
}

static void finish(void)
{
    static GLubyte pixels[Side * Side * 4];
    glPopClientAttrib();
    glPopAttrib();
    glReadPixels(0, 0, Side, Side, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    fwrite(pixels, sizeof pixels, 1, stdout);
    fwrite(numbers, sizeof numbers, 1, stdout);
    fwrite(scaled, sizeof scaled, 1, stdout);
}

static void display(void)
{
    run_scenes();
    glutLeaveMainLoop();
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGBA | GLUT_DEPTH | GLUT_DOUBLE);
    glutInitWindowSize(Side, Side);
    glutCreateWindow("reference");
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
