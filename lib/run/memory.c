// After the header, each line is a word and a name: `program` or `witnessed` and a fingerprint, then `apart`
// or `stopped` and a class.
#include "run/memory.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/map.h"

#define MEMORY_HEADER "vlift-apart 1"

static void recall_class(Unit *unit, BDD valid, bool is_known_to_stop) {
    unit->was_apart = true;
    if (!is_known_to_stop)
        return;
    unit->has_stopped = unit->may_retry = true;
    queue_remove(&unit->queue, valid);
    queue_add(&unit->queue, BATCH_UNSHARED, valid);
}

static void read_lines(Memory *memory, Job *job, FILE *file) {
    const ReportHeader *header = &job->report->header;
    Map units = {.arena = job->arena};
    EACH (unit, job->units)
        map_enter(&units, header->classes.at[unit->part - 1])->pointer = unit;
    bool is_unchanged = false;
    char *line = NULL;
    size_t room = 0;
    for (int number = 1; getline(&line, &room, file) > 0; number++) {
        line[strcspn(line, "\n")] = '\0';
        const char *space = strchr(line, ' ');
        if (!space || (number == 1 && strcmp(line, MEMORY_HEADER) != 0))
            break;
        const MapEntry *entry = map_find(&units, space + 1);
        if (number == 2) {
            is_unchanged = !strcmp(space + 1, header->program);
            job->wants_witness &= !(is_unchanged && *line == 'w');
        } else if (number > 2 && entry) {
            recall_class(entry->pointer, job->report->valid, is_unchanged && *line == 's');
        } else if (number > 2) {
            *PUSH(job->arena, memory->lines) = arena_printf(job->arena, "apart%s", space);
        }
    }
    free(line);
}

void memory_recall(Memory *memory, Job *job) {
    FILE *file = memory->path ? fopen(memory->path, "re") : NULL;
    if (!file)
        return;
    read_lines(memory, job, file);
    fclose(file);
}

// A class is forgotten once it has run without meeting an obstacle.
void memory_note(Memory *memory, const Job *job) {
    EACH (unit, job->units)
        if (unit->is_apart || unit->has_stopped || (unit->was_apart && !unit->has_run))
            *PUSH(job->arena, memory->lines) =
                arena_printf(job->arena, "%s %s", unit->has_stopped ? "stopped" : "apart",
                             job->report->header.classes.at[unit->part - 1]);
}

void memory_save(const Memory *memory, const Job *job, bool is_witnessed) {
    if (!memory->path)
        return;
    const char *fresh = arena_printf(job->arena, "%s.%ld", memory->path, (long)getpid());
    FILE *file = fopen(fresh, "we");
    if (!file)
        return;
    fprintf(file, MEMORY_HEADER "\n%s %s\n", is_witnessed ? "witnessed" : "program",
            job->report->header.program);
    EACH (line, memory->lines)
        fprintf(file, "%s\n", *line);
    if (fclose(file) != 0 || rename(fresh, memory->path) != 0)
        unlink(fresh);
}
