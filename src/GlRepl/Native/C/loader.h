/* What glad and GLEW share. There is nothing to load, so they only answer questions. */
#include "glext.h"

typedef void (*GLADapiproc)(void);
typedef GLADapiproc (*GLADloadfunc)(const char *);
typedef void *(*GLADloadproc)(const char *);

/* Tells glrepl that the program has to start its loader. */
__attribute__((__weak__, __visibility__("default"))) int glrepl_has_loader = 1;
GLREPL_GENERATED
