#include "run/job.h"

#include <stdlib.h>

#include "formula/count.h"

void job_begin(Job *job, bool by_class, BDD set) {
    EACH (unit, job->units)
        queue_free(&unit->queue);
    job->units.count = 0;
    job->by_class = by_class;
    job->lost_some = false;
    for (int i = 0; i < (by_class ? job->report->header.classes.count : 1); i++) {
        Unit *unit = PUSH(job->arena, job->units);
        *unit = (Unit){.part = by_class ? i + 1 : PART_WHOLE,
                       .queue = {.arena = job->arena, .merges = by_class || job->workers == 1},
                       .pace = {.cheapest = job->program->single ? MODE_SINGLE : MODE_SOLO},
                       .costly = NEW_ARRAY(job->arena, bool, space_options()->count)};
        queue_add(&unit->queue, BATCH_FREE, set);
    }
}

bool job_has_work(const Job *job) {
    EACH (unit, job->units)
        if (unit->queue.batches.count && !(unit->seconds_unsplit > 0))
            return true;
    return false;
}

double set_size(BDD set) {
    Arena arena = {0};
    double size = strtod(count_text(&arena, set), NULL);
    arena_free(&arena);
    return size;
}
