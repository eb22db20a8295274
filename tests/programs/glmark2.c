/* Preloaded into glmark2, under the name libGL.so. It opens that, and asks glXGetProcAddress for GL's commands. */
#define _GNU_SOURCE
#include <GL/glx.h>
#include <dlfcn.h>
#include <string.h>

#include "frames.h"

Bool glXMakeCurrent(Display *display, GLXDrawable window, GLXContext context) {
    static GLXContext started;
    XWindowAttributes attributes;
    if (!HIDDEN(glXMakeCurrent)(display, window, context)) return False;
    if (context && context != started && XGetWindowAttributes(display, window, &attributes)) {
        start_frames(attributes.width, attributes.height);
        started = context;
    }
    return True;
}

void glXSwapBuffers(Display *display, GLXDrawable window) { end_frame(); }

void (*glXGetProcAddress(const GLubyte *name))(void) {
    bool is_of_glx = strncmp((const char *)name, "glX", 3) == 0;
    return is_of_glx ? HIDDEN(glXGetProcAddress)(name) : find_command((const char *)name);
}
