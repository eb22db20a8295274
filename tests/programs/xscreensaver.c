/* Preloaded into a program of xscreensaver, which has its window from EGL and is linked with the system's GL. */
#define _GNU_SOURCE
#include <EGL/egl.h>
#include <dlfcn.h>
#include <stddef.h>

#include "frames.h"

/* The runner lists what the programs import. Each stub is a tail call, which leaves any arguments where they are. */
#define COMMAND(name) \
    static void (*real_##name)(void); \
    void name(void) { real_##name(); }
#include "commands.h"
#undef COMMAND

/* Both sides say that they have no shaders, so that a program which can use either takes the classic pipeline. */
const char *glGetString(unsigned name) {
    enum { VERSION = 0x1F02, SHADING_LANGUAGE_VERSION = 0x8B8C };
    const char *(*real)(unsigned) = find_command("glGetString");
    return name == VERSION ? "1.5" : name == SHADING_LANGUAGE_VERSION ? "" : real(name);
}

/* Programs call this for every frame. */
EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context) {
    static bool is_current;
    if (is_current) return EGL_TRUE;
    EGLint width, height;
    is_current = HIDDEN(eglMakeCurrent)(display, draw, read, context)
        && eglQuerySurface(display, draw, EGL_WIDTH, &width) && eglQuerySurface(display, draw, EGL_HEIGHT, &height);
    if (!is_current) return EGL_FALSE;
#define COMMAND(name) real_##name = find_command(#name);
#include "commands.h"
    start_frames(width, height);
    return EGL_TRUE;
}

/* Neither side has multisampling. */
EGLBoolean eglChooseConfig(EGLDisplay display, const EGLint *asked, EGLConfig *configs, EGLint size, EGLint *count) {
    int length = 0;
    while (asked[length] != EGL_NONE) length += 2;
    EGLint attributes[length + 1];
    for (int i = 0; i <= length; i++) {
        bool counts_samples = i % 2 && (asked[i - 1] == EGL_SAMPLES || asked[i - 1] == EGL_SAMPLE_BUFFERS);
        attributes[i] = counts_samples ? 0 : asked[i];
    }
    return HIDDEN(eglChooseConfig)(display, attributes, configs, size, count);
}

EGLBoolean eglSwapBuffers(EGLDisplay display, EGLSurface surface) {
    end_frame();
    return EGL_TRUE;
}
