#include "frames.h"

#include <EGL/egl.h>
#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "bridge.h"

#define COMMAND(name) ((__typeof__(&name))find_command(#name))

int frames_drawn, last_frame;
static int width, height;
static double *frame_ends; /* The start comes first. */
static void (*finish)(void);

__attribute__((constructor)) static void read_settings(void) {
    last_frame = getenv("FRAMES") ? atoi(getenv("FRAMES")) : 0;
    frame_ends = calloc(last_frame + 1, sizeof(double));
}

bool on_llvmpipe(void) { return strcmp(getenv("RENDERER"), "llvmpipe") == 0; }

static void absent_command(void) {
    fputs("The program called a command that the renderer lacks.\n", stderr);
    _exit(1);
}

/* Never null, or a program might look in the system's library instead. The system's addresses serve GLX too. */
void *find_command(const char *name) {
    void *found = on_llvmpipe() ? (void *)eglGetProcAddress(name) : bridge()->get_proc_address(name);
    return found ? found : absent_command;
}

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e3 * now.tv_sec + now.tv_nsec / 1e6;
}

void start_frames(int window_width, int window_height) {
    width = window_width;
    height = window_height;
    if (!on_llvmpipe()) bridge()->create_context(width, height, true, false);
    finish = COMMAND(glFinish);
    frame_ends[0] = milliseconds();
}

static void save_picture(const char *path) {
    FILE *file = fopen(path, "wb");
    GLubyte row[3 * width];
    COMMAND(glReadBuffer)(GL_BACK);
    COMMAND(glPixelTransferf)(GL_RED_SCALE, 1);
    COMMAND(glPixelTransferf)(GL_GREEN_SCALE, 1);
    COMMAND(glPixelTransferf)(GL_BLUE_SCALE, 1);
    fprintf(file, "P6\n%d %d\n255\n", width, height);
    for (int y = height - 1; y >= 0; y--) {
        COMMAND(glReadPixels)(0, y, width, 1, GL_RGB, GL_UNSIGNED_BYTE, row);
        fwrite(row, sizeof row, 1, file);
    }
    fclose(file);
}

void end_frame(void) {
    finish();
    if (!last_frame) return;
    frame_ends[++frames_drawn] = milliseconds();
    if (frames_drawn < last_frame) return;
    save_picture(getenv("PICTURE"));
    for (int i = 0; i < last_frame; i++) printf("\nFrameTime: %f", frame_ends[i + 1] - frame_ends[i]);
    fflush(stdout);
    _exit(0);
}
