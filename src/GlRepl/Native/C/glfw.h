#include "base.h"
#ifndef GLFW_INCLUDE_NONE
#include "gl.h"
#endif
#ifdef GLFW_INCLUDE_GLCOREARB
#include "glext.h"
#endif
#ifdef GLFW_INCLUDE_GLU
#include "glu.h"
#endif

typedef void (*GLFWglproc)(void);
GLREPL_GENERATED
