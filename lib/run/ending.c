// The driver's side of the journal: follows the live set, and cuts the output into pieces with conditions.
#include "run/ending.h"

#include <limits.h>
#include <string.h>

#include "run/exchange.h"
#include "run/files.h"

enum { ENDLESS_OUTPUT_LIMIT = 1 << 20 };

static const char *const stream_files[] = {"stdout", "stderr"};
static const long to_the_end[] = {LONG_MAX, LONG_MAX};

typedef struct {
    Arena *arena;
    const Remains *remains;
    Report *report;
    Endings endings;
    Ending *ending; // NULL between turns
    double began;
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
        run_add_output(replay->ending->run, when, STREAM_STDOUT + stream,
                       replay->streams[stream].bytes + start, (size_t)(end - start));
    replay->taken[stream] = end;
}

static long least(long a, long b) {
    return a < b ? a : b;
}

static void take_output(Replay *replay, const long written[2]) {
    for (int stream = 0; stream < 2; stream++) {
        long end = least(written[stream], (long)replay->streams[stream].length);
        BDD when = set_apply(replay->output_for, bddop_diff, replay->ending->exited);
        if (replay->endless != bddfalse && !replay->ending->is_complete) {
            add_piece(replay, stream, least(end, ENDLESS_OUTPUT_LIMIT), when);
            set_update(&when, bddop_diff, replay->endless);
        }
        add_piece(replay, stream, end, when);
        bdd_delref(when);
    }
}

// Gives where no test was open.
static BDD fail_open_tests(Ending *ending, BDD when, const char *cause, const char *place) {
    BDD outside = bdd_addref(when);
    EACH (test, ending->open) {
        BDD failing = set_apply(test->when, bddop_and, when);
        run_add_test(ending->run, failing, test->name, "fail", cause, place);
        set_update(&test->when, bddop_diff, failing);
        set_absorb(&outside, bddop_diff, failing);
    }
    return outside;
}

void ending_add_exit(Ending *ending, BDD when, int status, const char *cause) {
    if (ending->has_tests && !ending->is_complete) {
        Arena *arena = ending->run->arena;
        cause = cause ? cause : arena_printf(arena, "the JVM exited with status %d", status);
        BDD outside = fail_open_tests(ending, when, cause, NULL);
        run_add_failure(ending->run, outside, arena_printf(arena, "%s outside any test", cause),
                        ending->name);
        run_add_exit(ending->run, outside, status ? status : 1);
        bdd_delref(outside);
    } else if (cause) {
        run_add_failure(ending->run, when, cause, NULL);
    }
    run_add_exit(ending->run, when, status);
}

void ending_add_timeout(Ending *ending, BDD when, const char *place) {
    ending->has_timed_out = true;
    bdd_delref(fail_open_tests(ending, when, CAUSE_TIMED_OUT, place));
    run_add_timeout(ending->run, when, place ? place : ending->name);
}

static void close_test(Ending *ending, const char *name, BDD when) {
    int kept = 0;
    EACH (test, ending->open) {
        if (!strcmp(test->name, name))
            set_update(&test->when, bddop_diff, when);
        if (test->when != bddfalse)
            ending->open.at[kept++] = *test;
    }
    ending->open.count = kept;
}

static void note_obstacle(Replay *replay, const char *place, const char *cause) {
    Ending *ending = replay->ending;
    if (ending->first_cause)
        return;
    bool is_vague = !strchr(place, '(');
    ending->first_place =
        is_vague && ending->open.count ? ending->open.at[0].name : arena_strdup(replay->arena, place);
    ending->first_cause = arena_strdup(replay->arena, cause);
}

static void narrow(Replay *replay, BDD kept, const Entry *entry) {
    Ending *ending = replay->ending;
    BDD dropped = set_apply(ending->live, bddop_diff, kept);
    if (dropped == bddfalse)
        return;
    *PUSH(replay->arena, ending->dropped) = dropped;
    run_add_narrowing(ending->run, dropped, entry->place, entry->cause);
    set_update(&ending->live, bddop_and, kept);
    note_obstacle(replay, entry->place, entry->cause);
}

static void open_ending(Replay *replay, int task, Run *run, BDD live) {
    const Agenda *agenda = &replay->remains->plan->agenda;
    const char *name =
        agenda->order >= ORDER_FREE && task != TASK_WITNESS ? agenda->tasks.at[task].name : NULL;
    replay->ending = PUSH(replay->arena, replay->endings.all);
    *replay->ending = (Ending){.task = task,
                               .name = name ? arena_strndup(run->arena, name, strcspn(name, "\n")) : NULL,
                               .run = run,
                               .has_journal = true,
                               .has_tests = agenda->order != ORDER_NONE,
                               .live = bdd_addref(live)};
}

static void close_ending(Replay *replay, const long written[2], double time) {
    if (!replay->ending->has_stopped)
        take_output(replay, written);
    replay->ending->seconds = time - replay->began;
    replay->ending = NULL;
}

static void begin_turn(Replay *replay, const Entry *entry) {
    replay->began = entry->time;
    if (replay->ending) {
        replay->endings.start_seconds = entry->time - replay->remains->start;
        return;
    }
    open_ending(replay, entry->number, report_begin_run(replay->report, entry->condition, NULL),
                entry->condition);
    for (int stream = 0; stream < 2; stream++)
        replay->taken[stream] = entry->written[stream];
}

// `when` is the entry's condition within the live set.
static void follow(Replay *replay, const Entry *entry, BDD when) {
    Ending *ending = replay->ending;
    Run *run = ending->run;
    switch (entry->kind) {
    case ENTRY_READ: // these count between turns too
    case ENTRY_ASSIGNED:
    case ENTRY_COST:
        break;
    case ENTRY_OUTPUT_FOR:
        take_output(replay, entry->written);
        break;
    case ENTRY_NARROWED:
        narrow(replay, when, entry);
        break;
    case ENTRY_EXITED:
        take_output(replay, entry->written);
        ending_add_exit(ending, when, entry->number & 0xff, NULL);
        set_update(&ending->exited, bddop_or, when);
        *PUSH(replay->arena, ending->exits) = bdd_addref(when);
        set_update(&ending->live, bddop_diff, when);
        note_obstacle(replay, "", "some configurations exit");
        break;
    case ENTRY_FILE:
        *PUSH(replay->arena, ending->files) =
            (FileVersion){bdd_addref(when), arena_strdup(replay->arena, entry->name),
                          arena_strdup(replay->arena, entry->place)};
        break;
    case ENTRY_BROKEN:
        run_add_exit(run, when, 1);
        run_add_failure(run, when, entry->cause, entry->place);
        break;
    case ENTRY_FAILURE:
        if (strcmp(entry->cause, MUTANT_CUT_OFF) == 0)
            run_add_timeout(run, when, entry->place);
        else
            run_add_failure(run, when, entry->cause, entry->place);
        break;
    case ENTRY_TEST_BEGINS:
        *PUSH(replay->arena, ending->open) =
            (OpenTest){arena_strdup(replay->arena, entry->name), bdd_addref(when)};
        break;
    case ENTRY_TEST:
        run_add_test(run, when, entry->name, entry->outcome, entry->cause, entry->place);
        close_test(ending, entry->name, when);
        break;
    case ENTRY_INTERACTION:
        run_add_interaction(run, entry->condition, entry->place);
        break;
    case ENTRY_INVALID:
        run_add_invalid(run, when);
        set_update(&ending->invalid, bddop_or, when);
        set_update(&ending->live, bddop_diff, when);
        break;
    case ENTRY_TOO_COSTLY:
        ending->was_too_costly = true;
        break;
    case ENTRY_UNSHARED:
        ending->was_unshared = true;
        note_obstacle(replay, entry->place, entry->cause);
        break;
    case ENTRY_RESUMED:
        ending->was_unshared = false;
        if (ending->live == run->start)
            ending->first_cause = NULL;
        break;
    case ENTRY_STOPPED:
        ending->has_stopped = true;
        ending->reason = (StopReason)entry->number;
        ending->suspects = bdd_addref(when);
        ending->place = arena_strdup(replay->arena, entry->place);
        ending->cause = arena_strdup(replay->arena, entry->cause);
        note_obstacle(replay, entry->place, entry->cause);
        break;
    case ENTRY_TURN_ENDS:
        ending->is_complete = true;
        // What the JVM does as it ends belongs to a whole suite, but to no single class.
        if (replay->remains->plan->agenda.order != ORDER_WHOLE)
            close_ending(replay, entry->written, entry->time);
        break;
    case ENTRY_REFUSED:
        die("%s: %s", entry->place, entry->cause);
    case ENTRY_TURN_BEGINS:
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

Endings endings_read(Arena *arena, const Remains *remains, Report *report, Run *first) {
    Replay replay = {arena, remains, report, .began = remains->start, .output_for = bddtrue};
    open_ending(&replay, 0, first, remains->plan->live);
    ExchangeFile journal = {.arena = arena};
    replay.ending->has_journal = exchange_open(&journal, remains->folder, "journal");
    if (!replay.ending->has_journal)
        return replay.endings;
    if (remains->is_endless)
        replay.endless = never_exiting(arena, remains->folder, remains->plan->live);
    for (int i = 0; i < 2; i++)
        replay.streams[i] = file_map(arena_printf(arena, "%s/%s", remains->folder, stream_files[i]));

    // Other threads may go on for a moment after a stop; what they add is no longer sound.
    for (Entry entry = {0}; entry.kind != ENTRY_STOPPED && entry_read(&journal, &entry);) {
        if (entry.kind == ENTRY_ASSIGNED)
            report->assigned[entry.number] = true;
        if (entry.kind == ENTRY_COST)
            report_add_cost(report, entry.place, entry.number / 1000.0);
        if (entry.kind == ENTRY_READ)
            report->unread[entry.number] = false;
        if (entry.kind == ENTRY_TURN_BEGINS)
            begin_turn(&replay, &entry);
        if (replay.ending) {
            BDD when = set_apply(entry.condition, bddop_and, replay.ending->live);
            follow(&replay, &entry, when);
            bdd_delref(when);
        }
        if (entry.kind == ENTRY_OUTPUT_FOR)
            replay.output_for = entry.condition;
    }
    if (replay.ending)
        close_ending(&replay, to_the_end, remains->end);

    for (int i = 0; i < 2; i++)
        file_unmap(replay.streams[i]);
    bdd_delref(replay.endless);
    exchange_close(&journal);
    return replay.endings;
}

double ending_last_progress(const char *folder) {
    Arena arena = {0};
    ExchangeFile journal = {.arena = &arena};
    double time = 0;
    bool has_journal = exchange_open(&journal, folder, "journal");
    for (Entry entry; has_journal && entry_read(&journal, &entry);)
        if (entry.kind == ENTRY_TURN_BEGINS || entry.kind == ENTRY_TEST_BEGINS)
            time = entry.time;
    exchange_close(&journal);
    arena_free(&arena);
    return time;
}

void ending_free(Ending *ending) {
    bdd_delref(ending->live);
    bdd_delref(ending->exited);
    bdd_delref(ending->invalid);
    bdd_delref(ending->suspects);
    EACH (dropped, ending->dropped)
        bdd_delref(*dropped);
    EACH (test, ending->open)
        bdd_delref(test->when);
    EACH (exit, ending->exits)
        bdd_delref(*exit);
    EACH (version, ending->files)
        bdd_delref(version->when);
}

void ending_show_output(const char *folder) {
    Arena arena = {0};
    for (int i = 0; i < 2; i++)
        file_copy_lines(arena_printf(&arena, "%s/%s", folder, stream_files[i]), stderr);
    arena_free(&arena);
}
