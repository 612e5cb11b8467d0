// Makes every run start from the same files, and collects what it changes (docs/files.md).
//
// Under the journal a run changes the real files, which are put back after it; so such a run must be alone.
// Under overlays it changes a view of its own of the usual places, and the journal takes any other.
#ifndef VLIFT_RUN_ISOLATION_H
#define VLIFT_RUN_ISOLATION_H

#include <poll.h>

#include "disk/overlay.h"
#include "disk/undo.h"
#include "run/process.h"

// What the user asks for.
typedef struct {
    const char *mechanism; // "journal", "overlay", or NULL for whichever suits
    bool is_in_place;      // nothing is protected
    bool discards;         // the job leaves the files as it found them
} IsolationRequest;

// A job's. Starts as {0}, which protects nothing.
typedef struct {
    const char *scratch, *start_folder;
    bool watches;
    Overlay overlay;
    Undo undo;
    bool collects;       // the runs' changes are results
    bool needs_solitude; // from now on, runs cannot go side by side
    bool has_blind_spot; // and the user has been told
    bool has_discarded;  // a change to a file under the starting folder, since it was no result
    int workers;
} Isolation;

// A run's.
typedef struct {
    Isolation *isolation;
    Arena *arena;
    const char *folder;
    pid_t process;
    bool has_overlay, has_changed; // the latter: real files
    int watch, sockets[2];
    int asks, answers;     // see journal_exited
    VEC(States) snapshots; // its changes so far: at each exit of some configurations, then at its end
    int copies;
} Enclosure;

enum { ENCLOSURE_WAITS = 2 };

// Restores what a killed job has left, chooses the mechanism, and warns of what it cannot protect.
void isolation_open(Arena *arena, Isolation *isolation, const IsolationRequest *request, const char *scratch,
                    int workers);
// Puts back what a run that was cut off has changed.
void isolation_close(Isolation *isolation);

// As process_start, for the run in this folder.
pid_t enclosure_start(Arena *arena, Enclosure *enclosure, Isolation *isolation, const char *folder,
                      Command *command, int input);
void enclosure_waits(const Enclosure *enclosure, struct pollfd waits[ENCLOSURE_WAITS]);

// Answers a call of the run, if one waits. Before its first change to real files it calls `make_alone`, which
// ends all other runs. False if it must start over, because its overlay would give a wrong answer.
bool enclosure_serve(Enclosure *enclosure, void (*make_alone)(const Enclosure *enclosure));
// After its processes were killed: takes the last snapshot if `wants_snapshot`, and puts the files back.
void enclosure_close(Enclosure *enclosure, bool wants_snapshot);

#endif
