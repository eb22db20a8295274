/* GlRepl.OpenGL, for an adapter that is loaded into a native program. Bridge/Bridge.cs is the other end. */
#pragma once

struct bridge {
    void (*create_context)(int width, int height, int double_buffered, int core_profile);
    void (*swap_buffers)(void);
    void *(*get_proc_address)(const char *name);
};

/* Starts .NET at the first call. */
const struct bridge *bridge(void);
