// Standard input for many runs: it is read once, only as fast as some run takes it, and replayed to each.
#ifndef VLIFT_RUN_INPUT_H
#define VLIFT_RUN_INPUT_H

#include <poll.h>
#include <stdbool.h>
#include <sys/types.h>

// What has been read from standard input so far.
typedef struct {
    int file;
    off_t length;
    bool is_complete;
} Spool;

// The pipe to one run, and how much of the spool has gone into it.
typedef struct {
    int pipe; // -1 once closed
    off_t sent;
} Feed;

Spool spool_open(const char *path);

// Gives the pipe's reading end, for the run.
int feed_open(Feed *feed);
// Moves what can be moved without blocking, and gives what the feed must wait for then (fd -1: nothing).
struct pollfd feed_advance(Feed *feed, Spool *spool);
void feed_close(Feed *feed);

#endif
