/*
 * Linked into every program, as C or as C++, with a stub for each function that the program uses. All of the program's
 * code runs below glrepl_run. Whatever ends it early jumps back to the innermost glrepl_run, and so never across a
 * frame of .NET, which carries on with an exception of its own.
 */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <glrepl/base.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __cplusplus
#include <exception>
extern "C" {
#endif

#if defined(__APPLE__) && defined(__aarch64__)
#define PLACE_OF(context) ((context)->uc_mcontext->__ss.__pc)
#elif defined(__APPLE__)
#define PLACE_OF(context) ((context)->uc_mcontext->__ss.__rip)
#elif defined(__aarch64__)
#define PLACE_OF(context) ((context)->uc_mcontext.pc)
#else
#define PLACE_OF(context) ((context)->uc_mcontext.gregs[REG_RIP])
#endif

#define TEXT(x) #x
#define EXPANDED_TEXT(x) TEXT(x)
/* Defines a function in the place of the system's, however the system's headers declare that. */
#define REPLACES(symbol) __asm__(EXPANDED_TEXT(__USER_LABEL_PREFIX__) symbol) __attribute__((weak))

/* The stack that is left to GL, which cannot recover from an overflow. */
#define STACK_RESERVE (1 << 20)

typedef union { long long integer; double real; } word;

/* RuntimeState.cs repeats these. */
enum { RUNS, RETURNED, EXITED, STOPPED, CRASHED, OVERFLOWED, ASSERTED, THREW };
enum { ASKED = 1, INSISTED };
struct {
    void *(*find)(const char *name);
    void (*route)(void *routine, word *words);
    void (*opens)(const char *path);
    const char *last_name;
    uintptr_t address, place;
    volatile int stops;
    int ending, code;
    char text[500];
} glrepl_state;

struct glrepl_call glrepl_call;

static const int signals[] = { SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT, SIGURG };
enum { SIGNAL_COUNT = sizeof signals / sizeof *signals };
static struct sigaction earlier[SIGNAL_COUNT];

static pthread_t owner;
static uintptr_t library_start, stack_limit;
static sigjmp_buf *volatile innermost;
static volatile sig_atomic_t is_in_program;

static struct exit_handler { void (*run)(void *); void *argument; struct exit_handler *next; } *exit_handlers;

static int is_guarded(void)
{
    return is_in_program && pthread_equal(pthread_self(), owner);
}

static void end(int ending)
{
    is_in_program = 0;
    glrepl_state.ending = ending;
    siglongjmp(*innermost, 1);
}

/* Signals */

static void pass_on(int number, siginfo_t *info, void *context)
{
    struct sigaction *action = earlier;
    while (signals[action - earlier] != number)
        action++;

    /* .NET throws for a null pointer, but ends the process for any other that it cannot follow. */
    if (number == SIGSEGV)
        info->si_addr = NULL;

    if (action->sa_handler == SIG_DFL) {
        sigaction(number, action, NULL);
        pthread_kill(pthread_self(), number);
    } else if (action->sa_flags & SA_SIGINFO) {
        action->sa_sigaction(number, info, context);
    } else if (action->sa_handler != SIG_IGN) {
        action->sa_handler(number);
    }
}

static void on_signal(int number, siginfo_t *info, void *opaque)
{
    ucontext_t *context = (ucontext_t *)opaque;
    uintptr_t place = PLACE_OF(context), address = (uintptr_t)info->si_addr;
    int is_own_code = place >= library_start && place < (uintptr_t)&glrepl_state;
    int is_overflow = number == SIGSEGV && address < stack_limit && address > stack_limit - 2 * STACK_RESERVE;

    /* The C library may hold a lock, so a program is stopped there only if it does not come out. */
    int may_stop = glrepl_state.stops >= (is_own_code ? ASKED : INSISTED);
    if (is_guarded() && (number != SIGURG || may_stop)) {
        glrepl_state.code = number;
        glrepl_state.address = address;
        glrepl_state.place = is_own_code ? place - library_start : 0;
        pthread_sigmask(SIG_SETMASK, &context->uc_sigmask, NULL);
        end(number == SIGURG ? STOPPED : is_overflow ? OVERFLOWED : CRASHED);
    } else if (number != SIGURG) {
        pass_on(number, info, opaque);
    }
}

/* What glrepl calls */

void glrepl_attach(size_t stack_size)
{
    Dl_info library;
    dladdr(&glrepl_state, &library);
    library_start = (uintptr_t)library.dli_fbase;
    stack_limit = (uintptr_t)&library - stack_size + STACK_RESERVE;
    owner = pthread_self();
    for (int i = 0; i < SIGNAL_COUNT; i++) {
        sigaction(signals[i], NULL, &earlier[i]);
        struct sigaction action = earlier[i];
        action.sa_sigaction = on_signal;
        action.sa_flags = (action.sa_flags & SA_ONSTACK) | SA_SIGINFO;
        sigaction(signals[i], &action, NULL);
    }

    /* An earlier program has used the same C library. */
    srand(1);
    optind = 1;
#ifdef __linux__
    /* The program's chdir must not move glrepl's own files. */
    unshare(CLONE_FS);
#endif
}

void glrepl_detach(void)
{
    for (int i = 0; i < SIGNAL_COUNT; i++)
        sigaction(signals[i], &earlier[i], NULL);
}

void glrepl_flush(void)
{
    fflush(stdout);
}

void glrepl_interrupt(int insists)
{
    glrepl_state.stops = insists ? INSISTED : ASKED;
    if (is_in_program)
        pthread_kill(owner, SIGURG);
}

/* x64 and Arm64 pass integers and reals in separate registers, so this one type can call any callback. */
typedef void (*callback)(long long, long long, long long, long long, long long, long long,
    double, double, double, double, double, double);

static void call(callback function, const long long *i, const double *r)
{
#ifdef __cplusplus
    try {
#endif
        function(i[0], i[1], i[2], i[3], i[4], i[5], r[0], r[1], r[2], r[3], r[4], r[5]);
        is_in_program = 0;
#ifdef __cplusplus
        return;
    } catch (const std::exception &exception) {
        snprintf(glrepl_state.text, sizeof glrepl_state.text, "%s", exception.what());
    } catch (const char *text) {
        snprintf(glrepl_state.text, sizeof glrepl_state.text, "%s", text);
    } catch (...) {
        glrepl_state.text[0] = 0;
    }
    end(THREW);
#endif
}

static void give_up(int number)
{
    fprintf(stderr, "%s(%d): error crash: The program crashed with %s inside malloc or free, as after a "
        "second free of one block, so glrepl has to end. Its last GL call was %s.\n",
        glrepl_call.file ? glrepl_call.file : "", glrepl_call.line,
        glrepl_state.code == SIGABRT ? "SIGABRT" : "SIGSEGV", glrepl_state.last_name ? glrepl_state.last_name : "none");
    signal(number, SIG_DFL);
    kill(getpid(), number);
}

/* A crash inside the allocator may leave it locked, and .NET would then wait for it for ever. */
static void require_allocator(void)
{
#ifdef __GLIBC__
    void (*before)(int) = signal(SIGALRM, give_up);
    alarm(3);
    malloc_trim(0); /* It takes each of the locks in turn. */
    alarm(0);
    signal(SIGALRM, before);
#endif
}

void glrepl_run(callback function, const long long *integers, const double *reals)
{
    sigjmp_buf here, *outer = innermost;
    glrepl_call.bound_count = 0;
    if (!sigsetjmp(here, 0)) {
        innermost = &here;
        is_in_program = 1;
        call(function, integers, reals);
    } else if (glrepl_state.ending == CRASHED) {
        require_allocator();
    }
    innermost = outer;
    glrepl_flush();
}

static void finish(int ending, int status)
{
    for (struct exit_handler *handler; (handler = exit_handlers) != NULL;) {
        exit_handlers = handler->next;
        handler->run(handler->argument);
    }
    fflush(NULL);
    glrepl_state.code = status;
    end(ending);
}

typedef int (*main_function)(int, char **, char **);
extern char **glrepl_environment __asm__(EXPANDED_TEXT(__USER_LABEL_PREFIX__) "environ");
int glrepl_own_main(int, char **, char **) __asm__(EXPANDED_TEXT(__USER_LABEL_PREFIX__) "main");

void glrepl_main(int count, char **arguments)
{
#ifdef __linux__
    extern main_function glrepl_first_constructor[], glrepl_last_constructor[];
    for (main_function *next = glrepl_first_constructor; next != glrepl_last_constructor; next++)
        (*next)(count, arguments, glrepl_environment);
#endif
    finish(RETURNED, glrepl_own_main(count, arguments, glrepl_environment));
}

/* What the stubs call */

static void leave(void)
{
    glrepl_call.bound_count = 0;
    is_in_program = 1;
    if (glrepl_state.stops)
        end(STOPPED);
}

static int enter(void **entry, const char *name)
{
    static int has_complained;
    if (!pthread_equal(pthread_self(), owner)) {
        if (!has_complained++)
            fprintf(stderr, "glrepl: %s does nothing, as only the thread that runs main may call GL.\n", name);
        return 0;
    }
    if ((uintptr_t)&name < stack_limit) {
        glrepl_state.place = 0;
        end(OVERFLOWED);
    }

    is_in_program = 0;
    glrepl_state.last_name = name;
    if (!*entry && !(*entry = glrepl_state.find(name)))
        leave();
    return 1;
}

/* In the place of the C library's */

void glrepl_exit(int status) REPLACES("exit");
void glrepl_exit(int status)
{
    if (is_guarded())
        finish(EXITED, status);
    _exit(status);
}

int glrepl_at_exit(void (*run)(void *), void *argument) REPLACES("__cxa_atexit");
int glrepl_at_exit(void (*run)(void *), void *argument)
{
    struct exit_handler *handler = (struct exit_handler *)malloc(sizeof *handler);
    if (!handler)
        return -1;
    handler->run = run;
    handler->argument = argument;
    handler->next = exit_handlers;
    exit_handlers = handler;
    return 0;
}

void glrepl_assert(const char *condition, const char *file, unsigned line) REPLACES("__assert_fail");
void glrepl_assert(const char *condition, const char *file, unsigned line)
{
    if (!is_guarded())
        abort();
    snprintf(glrepl_state.text, sizeof glrepl_state.text, "%s", condition);
    GLREPL_AT(file, line);
    end(ASSERTED);
}

/* Each passes three words on, after telling glrepl of the path, which may be a shader's. */
#define NOTES_PATH(name, symbol, path) \
    void *name(void *a, void *b, void *c) REPLACES(symbol); \
    void *name(void *a, void *b, void *c) \
    { \
        const char *opened = (const char *)(path); \
        if (is_guarded() && opened && *opened) { \
            is_in_program = 0; \
            glrepl_state.opens(opened); \
            leave(); \
        } \
        return ((void *(*)(void *, void *, void *))dlsym(RTLD_NEXT, symbol))(a, b, c); \
    }

#ifdef __linux__
NOTES_PATH(glrepl_fopen, "fopen", a)
NOTES_PATH(glrepl_fopen64, "fopen64", a)
#endif

/* libstdc++ opens files inside itself. A std::string starts with the pointer to its text. */
#ifdef __GLIBCXX__
#define STREAM_NOTES_PATH(name, type, member) \
    NOTES_PATH(name##_text, "_ZNSt" type "IcSt11char_traitsIcEE" member "EPKcSt13_Ios_Openmode", b) \
    NOTES_PATH(name##_string, "_ZNSt" type "IcSt11char_traitsIcEE" member \
        "ERKNSt7__cxx1112basic_stringIcS1_SaIcEEESt13_Ios_Openmode", *(char **)b)

STREAM_NOTES_PATH(glrepl_filebuf_open, "13basic_filebuf", "4open")
STREAM_NOTES_PATH(glrepl_ifstream_open, "14basic_ifstream", "4open")
STREAM_NOTES_PATH(glrepl_ifstream_new, "14basic_ifstream", "C1")
STREAM_NOTES_PATH(glrepl_fstream_open, "13basic_fstream", "4open")
STREAM_NOTES_PATH(glrepl_fstream_new, "13basic_fstream", "C1")
#endif

GLREPL_GENERATED
#ifdef __cplusplus
}
#endif
