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
#ifdef GL_GLEXT_PROTOTYPES
#include "glext.h"
#endif
