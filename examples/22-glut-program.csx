// A whole GLUT program, spelled as in C. Arrow keys bend the arm, dragging turns it, and Escape quits.

GLfloat[] lightPosition = { 2, 4, 3, 0 };
int shoulder = 20, elbow = -85, spin = -25, lastX;
double grip = 20;

void limb(double length, double width)
{
    glColor3f(0.75, 0.8, 0.9);
    glutSolidSphere(width, 32, 16);
    glPushMatrix();
    glColor3f(1, 0.55, 0.1);
    glTranslatef(0, length / 2, 0);
    glScalef(width, length, width);
    glutSolidCube(1);
    glPopMatrix();
    glTranslatef(0, length, 0);
}

void display()
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 3.8, 9, 0.3, 1.4, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, lightPosition);
    glRotatef(spin, 0, 1, 0);

    glPushMatrix();
    glColor3f(0.25, 0.35, 0.55);
    glRotatef(90, 1, 0, 0);
    glutSolidCylinder(1.1, 0.3, 48, 1);
    glPopMatrix();

    glRotatef(shoulder, 0, 0, 1);
    limb(2.1, 0.45);
    glRotatef(elbow, 0, 0, 1);
    limb(1.8, 0.32);
    for (int side = -1; side <= 1; side += 2)
    {
        glPushMatrix();
        glRotatef(side * (grip + 15) - 25, 0, 0, 1);
        limb(0.55, 0.2);
        glRotatef(side * -50, 0, 0, 1);
        limb(0.45, 0.12);
        glPopMatrix();
    }
    glutSwapBuffers();
}

void reshape(int w, int h)
{
    glViewport(0, 0, w, h);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(30, (GLfloat)w / h, 1, 20);
    glMatrixMode(GL_MODELVIEW);
}

void keyboard(int key, int x, int y)
{
    if (key == 27)
        exit(0);
}

void special(int key, int x, int y)
{
    switch (key)
    {
        case GLUT_KEY_LEFT: shoulder += 5; break;
        case GLUT_KEY_RIGHT: shoulder -= 5; break;
        case GLUT_KEY_UP: elbow += 5; break;
        case GLUT_KEY_DOWN: elbow -= 5; break;
    }
    glutPostRedisplay();
}

void mouse(int button, int state, int x, int y) => lastX = x;

void motion(int x, int y)
{
    spin += x - lastX;
    lastX = x;
    glutPostRedisplay();
}

void timer(int value)
{
    grip = 20 + 15 * Math.Sin(glutGet(GLUT_ELAPSED_TIME) / 300.0);
    glutPostRedisplay();
    glutTimerFunc(20, timer, 0);
}

glutInit();
glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
glutInitWindowSize(640, 480);
glutCreateWindow("Robot arm");
glClearColor(0.07, 0.08, 0.12, 1);
glEnable(GL_DEPTH_TEST);
glEnable(GL_LIGHTING);
glEnable(GL_LIGHT0);
glEnable(GL_COLOR_MATERIAL);
glEnable(GL_NORMALIZE);
glutDisplayFunc(display);
glutReshapeFunc(reshape);
glutKeyboardFunc(keyboard);
glutSpecialFunc(special);
glutMouseFunc(mouse);
glutMotionFunc(motion);
glutTimerFunc(20, timer, 0);
glutMainLoop();
