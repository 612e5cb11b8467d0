#include "run/agenda.h"

bool task_fits(const Task *task, BDD live) {
    if (!sets_meet(task->wanted, live))
        return false;
    if (task->mode == MODE_SINGLE)
        return true;
    BDD missed = space_keep_only(live, task->costly);
    set_update(&missed, bddop_and, task->wanted);
    set_update(&missed, bddop_diff, live);
    bdd_delref(missed);
    return missed == bddfalse;
}

static bool can_run(const Task *task, BDD live, RunMode mode) {
    return (task->mode != MODE_SHARED || mode == MODE_SHARED) && task_fits(task, live);
}

Turn agenda_turn(const Agenda *agenda, int next, BDD live, RunMode mode) {
    int count = agenda->tasks.count;
    if (next == count)
        return (Turn){TURN_END};
    if (next == 0) // the run was planned for it
        return (Turn){TURN_RUN, .count = agenda->order == ORDER_WHOLE ? count : 1};
    if (agenda->order == ORDER_WITNESSED && !can_run(&agenda->tasks.at[next], live, mode))
        return (Turn){mode == MODE_SINGLE ? TURN_RUN : TURN_GO_SINGLE, next, count - next,
                      .is_witness = true};
    for (; next < count; next++) {
        const Task *task = &agenda->tasks.at[next];
        if (!can_run(task, live, mode))
            continue;
        TurnKind kind = bdd_apply(live, task->wanted, bddop_diff) != bddfalse ? TURN_NARROW
                        : task->mode != MODE_SHARED && mode == MODE_SHARED    ? TURN_GO_SOLO
                                                                              : TURN_RUN;
        return (Turn){kind, next, .count = 1};
    }
    return (Turn){TURN_END};
}
