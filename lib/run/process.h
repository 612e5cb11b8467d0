// Child processes that never outlive the driver, and the signals that concern it.
#ifndef VLIFT_RUN_PROCESS_H
#define VLIFT_RUN_PROCESS_H

#include <stdbool.h>
#include <sys/types.h>

#include "base/arena.h"

typedef VEC(const char *) Words;

void words_add(Arena *arena, Words *words, const char *format, ...) PRINTF_LIKE(3);
void words_add_all(Arena *arena, Words *words, const Words *more);

typedef struct {
    Words words;
    Words environment;               // NAME=VALUE, on top of ours
    const char *out, *err;           // files
    bool (*prepare)(void *argument); // if set, the child's last step before the exec; false sets errno
    void *argument;
} Command;

// From now on the ends of children and requests to stop make the returned descriptor readable.
int signals_open(void);
// Empties the descriptor; true when one of the signals asks us to stop.
bool signals_ask_to_stop(int signals);
void signals_close(int signals);

// Starts the command in a session of its own, reading from `input`, which this closes.
pid_t process_start(Arena *arena, Command *command, int input);
bool process_has_ended(pid_t process);
// Kills what is left of the process and of all that it started, and gives its wait status.
int process_finish(pid_t process);

// Seconds on a clock that only goes forward.
double clock_now(void);

#endif
