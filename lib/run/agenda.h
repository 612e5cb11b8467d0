// The test classes that one run is to try, and which of them it goes on to once it has narrowed. The driver
// and the run decide by the same rule.
#ifndef VLIFT_RUN_AGENDA_H
#define VLIFT_RUN_AGENDA_H

#include "formula/space.h"
#include "run/pace.h"

typedef struct {
    const char *name;
    RunMode mode;
    BDD wanted;   // the configurations that it is to be run for
    bool *costly; // by option: its runs narrow on it in any case
} Task;

typedef enum {
    ORDER_NONE,      // the program is no test suite
    ORDER_WHOLE,     // all classes run together, as one program
    ORDER_FREE,      // each class that fits runs by itself
    ORDER_WITNESSED, // likewise up to the first that does not; the rest run together, as a witness
} Order;

typedef struct {
    Order order;
    VEC(Task) tasks;
} Agenda;

// Whether the class would cover as much for these live configurations as in a run of its own. Running it for
// fewer would be wasted, since a later run has to cover their neighbours, and covers them too.
bool task_fits(const Task *task, BDD live);

typedef enum {
    TURN_END,
    TURN_RUN,       // these classes, together
    TURN_NARROW,    // to the task's wanted set; then ask again
    TURN_GO_SOLO,   // then ask again
    TURN_GO_SINGLE, // then ask again
} TurnKind;

typedef struct {
    TurnKind kind;
    int first, count; // tasks
    bool is_witness;
} Turn;

// What a run does next, when the tasks before `next` are done. `mode` is the one that it has come down to.
Turn agenda_turn(const Agenda *agenda, int next, BDD live, RunMode mode);

#endif
