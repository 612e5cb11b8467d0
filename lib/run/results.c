// Holds a run's snapshots against the real files, which by then are as it found them.
#include "run/results.h"

#include <errno.h>
#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "run/files.h"

typedef struct {
    Results *results;
    Report *report;
    const Enclosure *enclosure;
    Run *run;
    BDD first;       // the job's first configuration so far, if this run covers it
    Map originals;   // by path: the Content, or NULL
    Map conditional; // by path: where a shared run has given it a version of its own
} Intake;

// NULL unless it is a regular file that can be read.
static const Content *content_of(Report *report, const char *path) {
    if (!S_ISREG(path_status(path).st_mode) || access(path, R_OK))
        return NULL;
    Mapping mapping = file_map(path);
    struct sha256_ctx hash;
    uint8_t sum[SHA256_DIGEST_SIZE];
    char digest[BASE16_ENCODE_LENGTH(SHA256_DIGEST_SIZE) + 1] = "";
    const char *bytes = mapping.length ? mapping.bytes : "";
    sha256_init(&hash);
    sha256_update(&hash, mapping.length, (const uint8_t *)bytes);
    sha256_digest(&hash, sizeof sum, sum);
    base16_encode_update(digest, sizeof sum, sum);
    const Content *content = report_content(report, &(Content){digest, mapping.length, bytes});
    file_unmap(mapping);
    return content;
}

static void keep_for_first(Results *results, const char *scratch, const FileState *state) {
    Arena *arena = &results->arena;
    FileState kept = {arena_strdup(arena, state->path), state->status,
                      arena_printf(arena, "%s/first-%d", scratch, results->first.count)};
    unlink(kept.copy);
    if ((S_ISREG(state->status.st_mode) || S_ISLNK(state->status.st_mode)) && link(state->copy, kept.copy))
        die("%s: %s", kept.copy, strerror(errno));
    *PUSH(arena, results->first) = kept;
    *PUSH(arena, results->originals) = path_status(state->path);
}

static void add_state(Intake *intake, BDD when, const FileState *state) {
    const Isolation *isolation = intake->enclosure->isolation;
    if (when == bddfalse || (!state->status.st_mode && !path_status(state->path).st_mode))
        return;
    if (sets_meet(when, intake->first))
        keep_for_first(intake->results, isolation->scratch, state);
    if (!map_find(&intake->originals, state->path))
        map_enter(&intake->originals, state->path)->pointer = (void *)content_of(intake->report, state->path);
    const Content *before = map_find(&intake->originals, state->path)->pointer;
    const Content *after = content_of(intake->report, state->copy);
    const char *name = state->path, *start = isolation->start_folder;
    if (path_is_within(name, start) && strcmp(name, start) != 0)
        name += strlen(start) + (start[1] != '\0');
    if (before != after)
        run_add_file(intake->run, when, name, before, after);
}

static void add_snapshot(Intake *intake, BDD when, const States *snapshot) {
    EACH (state, *snapshot) {
        const MapEntry *conditional = map_find(&intake->conditional, state->path);
        BDD real = set_apply(when, bddop_diff, conditional ? (BDD)conditional->number : bddfalse);
        add_state(intake, real, state);
        bdd_delref(real);
    }
}

static void add_version(Intake *intake, BDD covered, const FileVersion *version) {
    FileState state = {version->path, path_status(version->stand_in), version->stand_in};
    chmod(state.copy, S_IRWXU);
    BDD when = set_apply(version->when, bddop_and, covered);
    add_state(intake, when, &state);
    MapEntry *entry = map_enter(&intake->conditional, version->path);
    BDD all = (BDD)entry->number;
    set_absorb(&all, bddop_or, when);
    entry->number = all;
}

static BDD new_first(Results *results, BDD covered) {
    BDD all = set_apply(results->report->covered, bddop_or, covered), first = space_pick(all);
    bdd_delref(all);
    set_update(&first, bddop_and, covered);
    if (first != bddfalse) {
        arena_free(&results->arena);
        *results = (Results){.report = results->report, .began = results->began};
    }
    return first;
}

void results_add(Results *results, Report *report, const Enclosure *enclosure, const Ending *ending,
                 BDD covered) {
    if (!enclosure->isolation->collects || covered == bddfalse)
        return;
    Arena *arena = enclosure->arena;
    Intake intake = {results,
                     report,
                     enclosure,
                     ending->run,
                     report == results->report ? new_first(results, covered) : bddfalse,
                     {.arena = arena},
                     {.arena = arena}};
    EACH (version, ending->files)
        add_version(&intake, covered, version);
    for (int i = 0; i < ending->exits.count && i < enclosure->snapshots.count; i++)
        add_snapshot(&intake, ending->exits.at[i], &enclosure->snapshots.at[i]);
    // How far a configuration got before its time was up is a matter of speed.
    BDD to_the_end = set_apply(covered, bddop_diff, ending->exited);
    if (!ending->has_timed_out && enclosure->snapshots.count > ending->exits.count)
        add_snapshot(&intake, to_the_end, &enclosure->snapshots.at[enclosure->snapshots.count - 1]);
    bdd_delref(to_the_end);
    bdd_delref(intake.first);
    for (uint32_t i = 0; i < intake.conditional.capacity; i++)
        bdd_delref((BDD)intake.conditional.entries[i].number);
}

// Putting a file back leaves its time and length as they were.
static bool is_changed_by_others(const Results *results, const char *path, const struct stat *original) {
    struct stat now = path_status(path);
    if (S_ISDIR(now.st_mode))
        return original->st_mode && !S_ISDIR(original->st_mode);
    if (now.st_mode != original->st_mode || now.st_size != original->st_size ||
        time_is_after(now.st_mtim, original->st_mtim))
        return true;
    return time_is_after(now.st_mtim, results->began) && !time_is_after(now.st_mtim, time_of_day());
}

void results_deliver(Results *results, Isolation *isolation) {
    States ours = {0};
    for (int i = 0; i < results->first.count; i++) {
        const FileState *state = &results->first.at[i];
        if (is_changed_by_others(results, state->path, &results->originals.at[i])) {
            warn("%s: it has changed since the job began, so it is not replaced with the program's",
                 state->path);
            continue;
        }
        if (!undo_save(&isolation->undo, 0, state->path) && errno != EACCES)
            die("%s: it cannot be saved in %s: %s", state->path, isolation->undo.home, strerror(errno));
        *PUSH(&results->arena, ours) = *state;
    }
    EACH (state, ours)
        if (!S_ISREG(state->status.st_mode))
            undo_hold(&isolation->undo, state->path);
    if (!states_apply(&ours))
        die("the first configuration's files: they cannot all be written, so none is");
    undo_forget(&isolation->undo);
}
