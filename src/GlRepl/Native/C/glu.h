#include "gl.h"

#ifdef __cplusplus
typedef void (*_GLUfuncptr)(void);
#else
typedef void (*_GLUfuncptr)();
#endif
typedef _GLUfuncptr GLUfuncptr;
typedef struct GLUquadric GLUquadricObj;
typedef struct GLUtesselator GLUtesselatorObj, GLUtriangulatorObj;
typedef struct GLUnurbs GLUnurbsObj;
GLREPL_GENERATED
