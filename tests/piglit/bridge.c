/* Hosts .NET. HOSTFXR and BRIDGE (a path without its extension) are set by bridge.py. */
#include "bridge.h"

#include <coreclr_delegates.h>
#include <dlfcn.h>
#include <hostfxr.h>
#include <stdio.h>
#include <stdlib.h>

static void *require(void *found, const char *what) {
    if (found) return found;
    fprintf(stderr, "bridge: cannot load %s\n", what);
    exit(3);
}

static void *bridge_method(load_assembly_and_get_function_pointer_fn load, const char *name) {
    void *method = NULL;
    load(BRIDGE ".dll", "GlRepl.Piglit.Bridge, GlRepl.PiglitBridge", name, UNMANAGEDCALLERSONLY_METHOD, NULL, &method);
    return require(method, name);
}

const struct bridge *bridge(void) {
    static struct bridge calls;
    if (calls.create_context) return &calls;
    void *hostfxr = require(dlopen(HOSTFXR, RTLD_NOW), HOSTFXR), *load = NULL;
    hostfxr_initialize_for_runtime_config_fn initialize = dlsym(hostfxr, "hostfxr_initialize_for_runtime_config");
    hostfxr_get_runtime_delegate_fn get_delegate = dlsym(hostfxr, "hostfxr_get_runtime_delegate");
    hostfxr_handle host = NULL;
    initialize(BRIDGE ".runtimeconfig.json", NULL, &host);
    get_delegate(require(host, "the .NET runtime"), hdt_load_assembly_and_get_function_pointer, &load);
    calls.create_context = bridge_method(require(load, "the assembly loader"), "CreateContext");
    calls.swap_buffers = bridge_method(load, "SwapBuffers");
    calls.get_proc_address = bridge_method(load, "GetProcAddress");
    return &calls;
}
