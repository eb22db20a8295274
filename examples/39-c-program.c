// A GLUT program in C, which also builds with cc and -lglut -lGLU -lGL. Run it with -i and try :pixel 320 300.
#include <GL/glut.h>
#include <stdlib.h>

#define SAILS 5

static float turn = 20;

static void box(float width, float height, float depth)
{
    glPushMatrix();
    glScalef(width, height, depth);
    glutSolidCube(1);
    glPopMatrix();
}

static void display(void)
{
    static const GLfloat sun[] = { -1, 2, 3, 0 };

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(3, 2.5, 8, 0, 2.2, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, sun);

    glColor3f(0.4f, 0.65f, 0.3f);
    box(7, 0.1f, 5);

    glColor3f(0.9f, 0.85f, 0.75f);
    glPushMatrix();
    glRotatef(-90, 1, 0, 0);
    glutSolidCone(0.9, 3.8, 24, 4);
    glPopMatrix();

    glColor3f(0.8f, 0.25f, 0.2f);
    glTranslatef(0, 3, 0.7f);
    glutSolidSphere(0.2, 16, 12);
    for (int sail = 0; sail < SAILS; sail++) {
        glPushMatrix();
        glRotatef(turn + sail * 360.0f / SAILS, 0, 0, 1);
        glTranslatef(0, 1, 0);
        glRotatef(25, 0, 1, 0);
        box(0.45f, 1.6f, 0.04f);
        glPopMatrix();
    }
    glutSwapBuffers();
}

static void reshape(int width, int height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(40, (double)width / height, 1, 30);
    glMatrixMode(GL_MODELVIEW);
}

static void idle(void)
{
    turn = 20 + glutGet(GLUT_ELAPSED_TIME) * 0.036f;
    glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y)
{
    if (key == 27)
        exit(0);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(640, 480);
    glutCreateWindow("Windmill");

    glClearColor(0.55f, 0.75f, 0.95f, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);

    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutIdleFunc(idle);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
