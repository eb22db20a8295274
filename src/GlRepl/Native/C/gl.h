#include "base.h"

/* Programs and other headers look for these. */
#define __gl_h_
#define __GL_H__

#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef APIENTRYP
#define APIENTRYP APIENTRY *
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif
#ifndef CALLBACK
#define CALLBACK
#endif
#ifndef GLAPI
#define GLAPI extern
#endif

typedef void (*GLDEBUGPROC)(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar *, const void *);
GLREPL_GENERATED

/* EXT_point_parameters is ARB_point_parameters under older names, which the Red Book uses without asking. */
#define GL_POINT_SIZE_MIN_EXT GL_POINT_SIZE_MIN
#define GL_POINT_SIZE_MAX_EXT GL_POINT_SIZE_MAX
#define GL_POINT_FADE_THRESHOLD_SIZE_EXT GL_POINT_FADE_THRESHOLD_SIZE
#define GL_DISTANCE_ATTENUATION_EXT GL_POINT_DISTANCE_ATTENUATION
#define glPointParameterfEXT glPointParameterfARB
#define glPointParameterfvEXT glPointParameterfvARB

#ifdef GL_GLEXT_PROTOTYPES
#include "glext.h"
#endif
