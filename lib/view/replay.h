// What one configuration did, taken straight from the events of the runs that cover it.
#ifndef VLIFT_VIEW_REPLAY_H
#define VLIFT_VIEW_REPLAY_H

#include "base/buffer.h"
#include "report/report.h"

enum { STATUS_TIMED_OUT = 124 };

typedef struct {
    Arena arena;
    Buffer streams[STREAM_STDERR + 1];
    VEC(const Event *) outcomes; // the decisive one of each test
    Buffer tests;                // a line for each, as `vshow --tests` prints it
    VEC(const Event *) files;    // by path
    bool timed_out;
    int status;
} Replay;

// Dies when the report does not cover the configuration.
void replay_open(Replay *replay, const Report *report, BDD configuration);
void replay_close(Replay *replay);

// Of a file that two replays leave in different states; a content is NULL where there is no such file.
typedef struct {
    const char *path;
    const Content *contents[2];
} FileDifference;

typedef VEC(FileDifference) FileDifferences;

// They may be of different reports.
FileDifferences replays_compare_files(Arena *arena, const Replay *a, const Replay *b);
bool replays_agree(const Replay *a, const Replay *b);

#endif
