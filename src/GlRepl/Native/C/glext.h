/* Declared apart, as a program that loads these functions itself has variables of the same names. */
#include "gl.h"
GLREPL_GENERATED
