/* What the two adapters share. The environment says what to do:
   RENDERER  glrepl or llvmpipe
   FRAMES    If set, the program's clock is fixed, and it ends after so many frames, printing their times
   PICTURE   Where the last of them goes, as a PPM file */
#pragma once
#include <stdbool.h>

/* The function of that name which the adapter hides. */
#define HIDDEN(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

extern int frames_drawn, last_frame;

bool on_llvmpipe(void);

/* Call this when the system's context is current. */
void start_frames(int width, int height);

/* A GL command of the chosen renderer. */
void *find_command(const char *name);

/* Takes the place of a swap. Nothing is shown on either side. */
void end_frame(void);
