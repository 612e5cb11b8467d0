#include "run/roster.h"

#include <string.h>

#include "report/mutation.h"

typedef enum { UNWANTED, WAITS, WAITS_ALONE, RUNS, DONE } Stage;

struct Candidate {
    Stage stage;
    bool infects;
    Buffer fatal; // notes
};

// How a journal ends.
typedef struct {
    int mutant; // the last that was tried
    const char *test, *class;
    bool is_stuck, is_orderly, has_results;
} Ending;

static Candidate *candidate(const Roster *roster, int mutant) {
    if (mutant < UNCHANGED || mutant >= roster->count)
        die("a run's journal: there is no mutant %d", mutant);
    return &roster->candidates[mutant - UNCHANGED];
}

void roster_open(Roster *roster, Arena *arena, BDD valid, const char *const *classes, int class_count) {
    int count = space_options()->count;
    *roster = (Roster){arena,
                       count,
                       NEW_ARRAY(arena, Candidate, count + 1),
                       NEW_ARRAY(arena, bool, count),
                       .warned.arena = arena,
                       .tally.names.arena = arena};
    bool *is_wanted = NEW_ARRAY(arena, bool, count);
    mutants_alone_in(valid, is_wanted);
    for (int mutant = UNCHANGED; mutant < count; mutant++)
        candidate(roster, mutant)->stage = mutant == UNCHANGED || is_wanted[mutant] ? WAITS : UNWANTED;
    for (int i = 0; i < class_count; i++)
        note_add(&roster->facts, (Note){"class", .name = classes[i]});
}

void roster_close(Roster *roster) {
    for (int mutant = UNCHANGED; mutant < roster->count; mutant++)
        buffer_free(&candidate(roster, mutant)->fatal);
    buffer_free(&roster->facts);
}

bool roster_is_done(const Roster *roster, int mutant) {
    return candidate(roster, mutant)->stage == DONE;
}

static void add_notes(Buffer *plan, const Buffer *notes) {
    if (notes->length)
        buffer_add(plan, notes->bytes, notes->length);
}

// Neighbours cost alike, so the workers take turns.
static void take_waiting(Roster *roster, Stage stage, int workers, Shift *shift) {
    int seen = 0;
    for (int mutant = 0; mutant < roster->count; mutant++)
        if (candidate(roster, mutant)->stage == stage && seen++ % workers == 0)
            *PUSH(roster->arena, shift->mutants) = mutant;
}

bool roster_take(Roster *roster, int workers, Shift *shift, Buffer *plan) {
    *shift = (Shift){.kind = SHIFT_CENSUS};
    if (candidate(roster, UNCHANGED)->stage == WAITS) {
        *PUSH(roster->arena, shift->mutants) = UNCHANGED;
    } else if (roster_is_done(roster, UNCHANGED)) {
        take_waiting(roster, WAITS, workers, shift);
        shift->kind = shift->mutants.count ? SHIFT_TOGETHER : SHIFT_ALONE;
        if (shift->kind == SHIFT_ALONE)
            take_waiting(roster, WAITS_ALONE, roster->count, shift);
    }
    add_notes(plan, &roster->facts);
    add_notes(plan, &candidate(roster, UNCHANGED)->fatal);
    EACH (mutant, shift->mutants) {
        candidate(roster, *mutant)->stage = RUNS;
        note_add(plan, (Note){"try", .mutant = *mutant});
        add_notes(plan, &candidate(roster, *mutant)->fatal);
    }
    return shift->mutants.count;
}

static Ending read_ending(Roster *roster, Mapping journal) {
    Ending ending = {.mutant = UNCHANGED};
    size_t offset = 0;
    for (Note note; note_read(journal, &offset, &note);) {
        if (note_is(&note, "done") || note_is(&note, "alone")) {
            candidate(roster, note.mutant)->stage = note_is(&note, "done") ? DONE : WAITS_ALONE;
            ending.has_results = true;
        } else if (note_is(&note, "try")) {
            ending.mutant = note.mutant;
        } else if (note_is(&note, "begins")) {
            ending.test = note.name;
            ending.class = note.text;
        } else if (note_is(&note, "refused")) {
            die("%s: %s", note.name, note.text);
        } else if (note_is(&note, "warning") && !map_enter(&roster->warned, note.name)->number++) {
            warn("warning: %s: %s", note.name, note.text);
        }
        ending.is_stuck |= note_is(&note, "stuck");
        ending.is_orderly |= note_is(&note, "ends");
    }
    return ending;
}

static void take_results(Roster *roster, ShiftKind kind, Mapping journal) {
    size_t offset = 0;
    for (Note note; note_read(journal, &offset, &note);) {
        if (note_is(&note, "outcome") && roster_is_done(roster, note.mutant))
            tally_add(&roster->tally, &note);
        else if (note_is(&note, "infects"))
            candidate(roster, note.mutant)->infects = true;
        else if (note_is(&note, "reached") && note.mutant >= 0 && note.mutant < roster->count)
            roster->is_reached[note.mutant] = true;
        if (kind == SHIFT_CENSUS || note_is(&note, "initialised"))
            note_add(&roster->facts, note);
    }
    for (int mutant = 0; kind == SHIFT_CENSUS && mutant < roster->count; mutant++)
        if (candidate(roster, mutant)->stage == WAITS && !candidate(roster, mutant)->infects)
            candidate(roster, mutant)->stage = DONE;
}

// A test that ends a second JVM cannot be left out by itself, so then its class is.
static void blame_test(Roster *roster, Candidate *culprit, const Ending *ending, const char *death) {
    const char *test = ending->test;
    size_t offset = 0;
    for (Note note; note_read((Mapping){culprit->fatal.bytes, culprit->fatal.length}, &offset, &note);)
        if (!strcmp(note.name, ending->test))
            test = arena_printf(roster->arena, "%s#(class)", ending->class);
    note_add(&culprit->fatal, (Note){"class", .name = ending->class});
    note_add(&culprit->fatal,
             (Note){"fatal", .name = test, .text = ending->is_stuck ? MUTANT_CUT_OFF : death});
}

bool roster_settle(Roster *roster, const Shift *shift, Mapping journal, const char *death) {
    Ending ending = read_ending(roster, journal);
    if (roster_is_done(roster, UNCHANGED))
        take_results(roster, shift->kind, journal);
    bool has_died = death && !ending.is_orderly, is_together = shift->kind == SHIFT_TOGETHER;
    // If the unchanged program was to blame, the next such JVM would get no further.
    bool is_hopeless = has_died && ending.mutant == UNCHANGED && !ending.has_results;
    EACH (mutant, shift->mutants) {
        Candidate *each = candidate(roster, *mutant);
        bool is_culprit = has_died && (is_hopeless || *mutant == ending.mutant);
        if (each->stage != RUNS)
            continue;
        each->stage = shift->kind == SHIFT_ALONE || (is_together && is_culprit) ? WAITS_ALONE : WAITS;
        if (has_died && ending.test)
            blame_test(roster, each, &ending, death);
    }
    return !is_hopeless || ending.test;
}

BDD roster_done(const Roster *roster) {
    BDD done = roster_is_done(roster, UNCHANGED) ? bddtrue : bddfalse;
    for (int mutant = roster->count - 1; mutant >= 0; mutant--)
        if (!roster_is_done(roster, mutant))
            set_update(&done, bddop_and, bdd_nithvar(space_first_variable(mutant)));
    return done;
}
