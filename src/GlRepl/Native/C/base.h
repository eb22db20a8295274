/* GL's types, and what tells glrepl where a call stands and where its arrays end. */
#include <stddef.h>
#include <stdint.h>

typedef void GLvoid;
typedef char GLchar, GLcharARB;
typedef signed char GLbyte;
typedef unsigned char GLubyte, GLboolean;
typedef short GLshort;
typedef unsigned short GLushort, GLhalf, GLhalfARB;
typedef int GLint, GLsizei, GLfixed;
typedef unsigned int GLuint, GLenum, GLbitfield, GLhandleARB;
typedef float GLfloat, GLclampf;
typedef double GLdouble, GLclampd;
typedef ptrdiff_t GLintptr, GLsizeiptr, GLintptrARB, GLsizeiptrARB;
typedef int64_t GLint64, GLint64EXT;
typedef uint64_t GLuint64, GLuint64EXT;
typedef struct __GLsync *GLsync;

struct glrepl_call {
    const char *file;
    int line, bound_count;
    struct { const void *start; size_t size; } bounds[4];
};
extern struct glrepl_call glrepl_call;

#define GLREPL_INLINE static __inline__ __attribute__((__always_inline__, __unused__))
#define GLREPL_AT(f, l) (glrepl_call.file = f, glrepl_call.line = l)
#define GLREPL_BOUND(n, p) \
    (glrepl_call.bounds[n].start = p, glrepl_call.bounds[n].size = GLREPL_SIZE(p, 0), glrepl_call.bound_count = n + 1)

#define GLREPL_SIZE __builtin_object_size
#ifdef __has_builtin
#if __has_builtin(__builtin_dynamic_object_size)
#undef GLREPL_SIZE
#define GLREPL_SIZE __builtin_dynamic_object_size
#endif
#endif
