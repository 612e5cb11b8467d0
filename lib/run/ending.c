// The driver's side of the journal: follows the live set, and cuts the output into pieces with conditions.
#include "run/ending.h"

#include <limits.h>

#include "run/exchange.h"
#include "run/files.h"

enum { ENDLESS_OUTPUT_LIMIT = 1 << 20 };

static const char *const stream_files[] = {"stdout", "stderr"};
static const long to_the_end[] = {LONG_MAX, LONG_MAX};

typedef struct {
    Arena *arena;
    Run *run;
    Ending ending;
    Mapping streams[2];
    long taken[2];
    BDD output_for; // borrowed from the journal
    BDD endless;    // those whose output stops at the limit
} Replay;

static void add_piece(Replay *replay, int stream, long end, BDD when) {
    long start = replay->taken[stream];
    if (end <= start)
        return;
    if (when != bddfalse)
        run_add_output(replay->run, when, STREAM_STDOUT + stream, replay->streams[stream].bytes + start,
                       (size_t)(end - start));
    replay->taken[stream] = end;
}

static long least(long a, long b) {
    return a < b ? a : b;
}

static void take_output(Replay *replay, const long written[2]) {
    for (int stream = 0; stream < 2; stream++) {
        long end = least(written[stream], (long)replay->streams[stream].length);
        BDD when = set_apply(replay->output_for, bddop_diff, replay->ending.exited);
        if (replay->endless != bddfalse) {
            add_piece(replay, stream, least(end, ENDLESS_OUTPUT_LIMIT), when);
            set_update(&when, bddop_diff, replay->endless);
        }
        add_piece(replay, stream, end, when);
        bdd_delref(when);
    }
}

static void narrow(Replay *replay, BDD kept, const Entry *entry) {
    Ending *ending = &replay->ending;
    BDD dropped = set_apply(ending->live, bddop_diff, kept);
    if (dropped == bddfalse)
        return;
    *PUSH(replay->arena, ending->dropped) = dropped;
    run_add_narrowing(replay->run, dropped, entry->place, entry->cause);
    set_update(&ending->live, bddop_and, kept);
}

// `when` is the entry's condition within the live set.
static void follow(Replay *replay, const Entry *entry, BDD when) {
    Ending *ending = &replay->ending;
    switch (entry->kind) {
    case ENTRY_OUTPUT_FOR:
        take_output(replay, entry->written);
        replay->output_for = entry->condition;
        break;
    case ENTRY_NARROWED:
        narrow(replay, when, entry);
        break;
    case ENTRY_EXITED:
        take_output(replay, entry->written);
        run_add_exit(replay->run, when, entry->number & 0xff);
        set_update(&ending->exited, bddop_or, when);
        set_update(&ending->live, bddop_diff, when);
        break;
    case ENTRY_FAILURE:
        run_add_failure(replay->run, when, entry->cause, entry->place);
        break;
    case ENTRY_TEST:
        run_add_test(replay->run, when, entry->name, entry->outcome, entry->cause, entry->place);
        break;
    case ENTRY_INTERACTION:
        run_add_interaction(replay->run, entry->condition, entry->place);
        break;
    case ENTRY_INVALID:
        run_add_invalid(replay->run, when);
        set_update(&ending->invalid, bddop_or, when);
        set_update(&ending->live, bddop_diff, when);
        break;
    case ENTRY_TOO_COSTLY:
        ending->was_too_costly = true;
        break;
    case ENTRY_STOPPED:
        ending->has_stopped = true;
        ending->reason = (StopReason)entry->number;
        ending->suspects = bdd_addref(when);
        ending->place = arena_strdup(replay->arena, entry->place);
        ending->cause = arena_strdup(replay->arena, entry->cause);
        break;
    }
}

// The configurations that never exit, which one pass ahead of the replay must find.
static BDD never_exiting(Arena *arena, const char *folder, BDD live) {
    ExchangeFile journal = {.arena = arena};
    BDD left = bdd_addref(live);
    exchange_open(&journal, folder, "journal");
    for (Entry entry; entry_read(&journal, &entry);)
        if (entry.kind == ENTRY_EXITED)
            set_update(&left, bddop_diff, entry.condition);
    exchange_close(&journal);
    return left;
}

Ending ending_read(Arena *arena, const char *folder, BDD live, bool is_endless, Run *run) {
    Replay replay = {.arena = arena, .run = run, .ending.live = bdd_addref(live), .output_for = bddtrue};
    ExchangeFile journal = {.arena = arena};
    replay.ending.has_journal = exchange_open(&journal, folder, "journal");
    if (!replay.ending.has_journal)
        return replay.ending;
    if (is_endless)
        replay.endless = never_exiting(arena, folder, live);
    for (int i = 0; i < 2; i++)
        replay.streams[i] = file_map(arena_printf(arena, "%s/%s", folder, stream_files[i]));

    // Other threads may go on for a moment after a stop; what they add is no longer sound.
    for (Entry entry; !replay.ending.has_stopped && entry_read(&journal, &entry);) {
        BDD when = set_apply(entry.condition, bddop_and, replay.ending.live);
        follow(&replay, &entry, when);
        bdd_delref(when);
    }
    if (!replay.ending.has_stopped)
        take_output(&replay, to_the_end);

    for (int i = 0; i < 2; i++)
        file_unmap(replay.streams[i]);
    bdd_delref(replay.endless);
    exchange_close(&journal);
    return replay.ending;
}

void ending_free(Ending *ending) {
    bdd_delref(ending->live);
    bdd_delref(ending->exited);
    bdd_delref(ending->invalid);
    bdd_delref(ending->suspects);
    EACH (dropped, ending->dropped)
        bdd_delref(*dropped);
}

void ending_show_output(const char *folder) {
    Arena arena = {0};
    for (int i = 0; i < 2; i++)
        file_copy_lines(arena_printf(&arena, "%s/%s", folder, stream_files[i]), stderr);
    arena_free(&arena);
}
