/* Enough for a GLUT program that includes this only because Windows' GL headers need it. */
#include "gl.h"

#define WINAPI
#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif
