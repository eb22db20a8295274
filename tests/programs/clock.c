/* Makes a program repeat itself: its clock moves only with its frames, and its random numbers have the same seed. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "frames.h"

enum { START_SECONDS = 1700000000, FRAMES_A_SECOND = 30, PROCESS_ID = 4242 };

/* Of the program, which the loader lists first. */
static uintptr_t code_start, code_end;

static int note_program(struct dl_phdr_info *program, size_t size, void *unused) {
    for (const ElfW(Phdr) *part = program->dlpi_phdr; part < program->dlpi_phdr + program->dlpi_phnum; part++) {
        if (part->p_type != PT_LOAD || !(part->p_flags & PF_X)) continue;
        code_start = program->dlpi_addr + part->p_vaddr;
        code_end = code_start + part->p_memsz;
    }
    return 1;
}

__attribute__((constructor)) static void find_program(void) { dl_iterate_phdr(note_program, NULL); }

/* Libraries, such as .NET and Mesa, need the truth. */
static bool is_fixed_for(uintptr_t caller) { return last_frame && caller >= code_start && caller < code_end; }

#define IS_FIXED is_fixed_for((uintptr_t)__builtin_return_address(0))

static struct timeval fixed_time(void) {
    int microseconds = frames_drawn % FRAMES_A_SECOND * (1000000 / FRAMES_A_SECOND);
    return (struct timeval){START_SECONDS + frames_drawn / FRAMES_A_SECOND, microseconds};
}

int gettimeofday(struct timeval *now, void *zone) {
    if (!IS_FIXED) return HIDDEN(gettimeofday)(now, zone);
    *now = fixed_time();
    return 0;
}

int clock_gettime(clockid_t clock, struct timespec *now) {
    static __typeof__(&clock_gettime) real; /* .NET calls it often. */
    if (!real) real = HIDDEN(clock_gettime);
    if (!IS_FIXED) return real(clock, now);
    *now = (struct timespec){fixed_time().tv_sec, 1000 * fixed_time().tv_usec};
    return 0;
}

time_t time(time_t *now) {
    if (!IS_FIXED) return HIDDEN(time)(now);
    if (now) *now = fixed_time().tv_sec;
    return fixed_time().tv_sec;
}

pid_t getpid(void) { return IS_FIXED ? PROCESS_ID : HIDDEN(getpid)(); }
