#include "glu.h"

#define GLUT_API_VERSION 4
#define FREEGLUT 1
#define GLUTCALLBACK
#define FGAPIENTRY

typedef void (*GLUTproc)(void);
GLREPL_GENERATED
