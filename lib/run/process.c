// Starting, watching and ending child processes.
#include "run/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { CANNOT_EXECUTE = 127 };

// What children start with.
static sigset_t inherited_mask;

void words_add(Arena *arena, Words *words, const char *format, ...) {
    va_list arguments;
    char *word;
    va_start(arguments, format);
    if (vasprintf(&word, format, arguments) < 0)
        die("out of memory");
    va_end(arguments);
    *PUSH(arena, *words) = arena_strdup(arena, word);
    free(word);
}

void words_add_all(Arena *arena, Words *words, const Words *more) {
    EACH (word, *more)
        *PUSH(arena, *words) = *word;
}

int signals_open(void) {
    static const int stops[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    sigset_t watched;
    sigemptyset(&watched);
    for (int i = 0; i < LENGTH(stops); i++) {
        struct sigaction action;
        if (sigaction(stops[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) // respects nohup
            sigaddset(&watched, stops[i]);
    }
    signal(SIGCHLD, SIG_DFL);
    sigaddset(&watched, SIGCHLD);
    sigaddset(&watched, SIGPIPE); // a run closed its input
    sigset_t blocked = watched;
    sigaddset(&blocked, SIGTTIN); // in the background, a terminal then reads as ended
    sigprocmask(SIG_BLOCK, &blocked, &inherited_mask);
    int signals = signalfd(-1, &watched, SFD_NONBLOCK | SFD_CLOEXEC);
    if (signals < 0)
        die("signalfd: %s", strerror(errno));
    return signals;
}

bool signals_ask_to_stop(int signals) {
    bool stop = false;
    for (struct signalfd_siginfo info; read(signals, &info, sizeof info) == sizeof info;)
        stop |= info.ssi_signo != SIGCHLD && info.ssi_signo != SIGPIPE;
    return stop;
}

void signals_close(int signals) {
    signals_ask_to_stop(signals);
    close(signals);
    sigprocmask(SIG_SETMASK, &inherited_mask, NULL);
}

static int open_output(const char *path) {
    int file = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
    if (file < 0)
        die("%s: %s", path, strerror(errno));
    return file;
}

static _Noreturn void become(const Command *command, const int streams[3], pid_t parent) {
    setsid();
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        _exit(CANNOT_EXECUTE);
    sigprocmask(SIG_SETMASK, &inherited_mask, NULL);
    for (int i = 0; i < 3; i++)
        dup2(streams[i], i);
    EACH (setting, command->environment)
        putenv((char *)*setting);
    if (command->prepare && !command->prepare(command->argument)) {
        warn("the files of a run: %s", strerror(errno));
        _exit(CANNOT_EXECUTE);
    }
    execvp(command->words.at[0], (char *const *)command->words.at);
    warn("%s: %s", command->words.at[0], strerror(errno));
    _exit(CANNOT_EXECUTE);
}

pid_t process_start(Arena *arena, Command *command, int input) {
    *PUSH(arena, command->words) = NULL;
    int streams[] = {input, open_output(command->out), open_output(command->err)};
    pid_t parent = getpid(), child = fork();
    if (child < 0)
        die("fork: %s", strerror(errno));
    if (child == 0)
        become(command, streams, parent);
    for (int i = 0; i < 3; i++)
        close(streams[i]);
    return child;
}

bool process_has_ended(pid_t process) {
    // It stays unreaped, so that its id is still its group's when process_finish uses it.
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)process, &info, WEXITED | WNOHANG | WNOWAIT) == 0 && info.si_pid;
}

int process_finish(pid_t process) {
    kill(process, SIGKILL);
    kill(-process, SIGKILL);
    int status = 0;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR)
        continue;
    return status;
}

double clock_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}
