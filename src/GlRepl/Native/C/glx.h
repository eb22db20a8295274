/* Only what finds GL's functions. */
#include "gl.h"

typedef void (*__GLXextFuncPtr)(void);
GLREPL_GENERATED
