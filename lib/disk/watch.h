// Stops a process, and all that it starts, at each system call that may change a file, until we have
// answered. This is a seccomp filter, so it needs no privilege and also holds for native code and static
// programs.
#ifndef VLIFT_DISK_WATCH_H
#define VLIFT_DISK_WATCH_H

#include <stdbool.h>
#include <stdint.h>

#include "base/arena.h"

typedef enum {
    TOUCH_WRITE,   // opens it for writing, perhaps making it
    TOUCH_ALTER,   // its length, mode, owner or times
    TOUCH_MAKE,    // fails if something is there
    TOUCH_REMOVE,  // a file or a folder
    TOUCH_MOVE,    // to `target`
    TOUCH_LINK,    // gives it the further name `target`
    TOUCH_CONNECT, // to a socket there
    TOUCH_UNKNOWN, // the process cannot be read
} TouchKind;

typedef struct {
    uint64_t id;
    TouchKind kind;
    const char *path, *target; // with links resolved; NULL where the call names no file
} Touch;

// NULL if this system allows watching, and otherwise why not.
const char *watch_obstacle(void);

// In a child that is about to exec: puts the filter on, and sends its descriptor through the socket.
bool watch_begin(int socket);
// Gives that descriptor, or -1. It is readable when a call waits.
int watch_accept(int socket);

// False if no call waits.
bool watch_receive(Arena *arena, int watch, Touch *touch);
// False if the kernel refuses, as when the caller was killed meanwhile.
bool watch_let_go(int watch, const Touch *touch);

#endif
