#include "loader.h"
#ifndef GLEW_NO_GLU
#include "glu.h"
#endif

#define __glew_h__
#define __GLEW_H__
#define GLEWAPIENTRY
#define GLEW_GET_VAR(name) (name)

__attribute__((__weak__)) GLboolean glewExperimental = 0;
