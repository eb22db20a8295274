/* Preloaded into an unmodified piglit test. It stands in for waffle, piglit's window-system layer. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdbool.h>
#include <stddef.h>
#include <waffle-1/waffle.h>

#include "bridge.h"

static char handle; /* Waffle's objects are opaque to piglit, so one address serves for all. */
static bool double_buffered, core_profile;

bool waffle_init(const int32_t *attributes) { return true; }
struct waffle_display *waffle_display_connect(const char *name) { return (void *)&handle; }
struct waffle_context *waffle_context_create(struct waffle_config *c, struct waffle_context *shared) { return (void *)&handle; }
bool waffle_make_current(struct waffle_display *d, struct waffle_window *w, struct waffle_context *c) { return true; }
bool waffle_window_show(struct waffle_window *w) { return true; }
bool waffle_window_destroy(struct waffle_window *w) { return true; }
bool waffle_context_destroy(struct waffle_context *c) { return true; }
bool waffle_config_destroy(struct waffle_config *c) { return true; }
bool waffle_display_disconnect(struct waffle_display *d) { return true; }

/* Offers desktop GL in both profiles, without a multisampled window. */
struct waffle_config *waffle_config_choose(struct waffle_display *d, const int32_t attributes[]) {
    double_buffered = true;
    core_profile = false;
    for (const int32_t *a = attributes; a[0]; a += 2) {
        if (a[0] == WAFFLE_CONTEXT_API && a[1] != WAFFLE_CONTEXT_OPENGL) return NULL;
        if (a[0] == WAFFLE_CONTEXT_PROFILE) core_profile = a[1] == WAFFLE_CONTEXT_CORE_PROFILE;
        if (a[0] == WAFFLE_SAMPLES && a[1] > 1) return NULL;
        if (a[0] == WAFFLE_DOUBLE_BUFFERED) double_buffered = a[1];
    }
    return (void *)&handle;
}

struct waffle_window *waffle_window_create(struct waffle_config *c, int32_t width, int32_t height) {
    bridge()->create_context(width, height, double_buffered, core_profile);
    return (void *)&handle;
}

bool waffle_window_swap_buffers(struct waffle_window *w) {
    bridge()->swap_buffers();
    return true;
}

static void *get_core_proc_address(const char *name, int version) { return bridge()->get_proc_address(name); }

/* Left alone, piglit would look entry points up in the system's libGL. */
void piglit_dispatch_init(int api, void *core, void *extension, void *unsupported, void *failure) {
    void (*next)(int, void *, void *, void *, void *) = dlsym(RTLD_NEXT, "piglit_dispatch_init");
    next(api, get_core_proc_address, bridge()->get_proc_address, unsupported, failure);
}
