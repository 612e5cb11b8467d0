// What the views conclude from a report: its lines, failures and tests, and what the options do to them.
#ifndef VLIFT_VIEW_DIGEST_H
#define VLIFT_VIEW_DIGEST_H

#include "base/map.h"
#include "view/lines.h"

// The configurations that fail for one cause: one kind of exception at one place, in one test if any.
typedef struct {
    const char *test, *cause, *place; // the cause is that of the smallest configuration
    int other_messages;
    BDD when, smallest;
} Failure;

typedef struct {
    const char *name;
    const char *class_name;      // of the part that ran it, or ""
    BDD outcomes[TEST_FAIL + 1]; // disjoint
} Test;

// The configurations that end in one way.
typedef struct {
    bool timed_out;
    int status;
    BDD when;
} Fate;

// The configurations that leave a file in one state, which is not that of the start.
typedef struct {
    const char *path;
    const Content *content; // NULL if they delete it
    BDD when;
    int number; // in the order of the report
} Version;

// Past this many formulas, a view settles for quick ones, so that its time stays in step with its length.
enum { THOROUGH_SEARCHES = 300 };

typedef struct {
    const Report *report;
    Arena arena;
    Runs runs; // by part
    Lines lines;
    VEC(Failure) failures; // most configurations first
    VEC(Test) tests;       // in the order they first ran
    VEC(Fate) endings;
    VEC(Version) versions; // by path
    BDD failed;            // also where some test classes are still to be run
    Map formulas;          // by condition
    int searches;
} Digest;

void digest_open(Digest *digest, const Report *report);
void digest_close(Digest *digest);

// A short formula, simplified against what the report covers, or for a set beyond that, against what is
// valid. The condition must live as long as the digest.
const char *digest_formula(Digest *digest, BDD condition);
// The same, or "always". In a partial report it says that it is only about what was run.
const char *digest_label(Digest *digest, BDD condition);

// A configuration as a list for --config.
const char *configuration_text(Arena *arena, BDD configuration);
// The shell command that runs these configurations again; NULL when the report names none.
const char *digest_repeat_command(Digest *digest, BDD when);
// The same for one test, where it fails; NULL when it cannot be run alone.
const char *digest_repeat_test_command(Digest *digest, const Test *test);
// "Test#name: cause, at place".
const char *failure_text(Arena *arena, const Failure *failure);

// The parts of digest_open.
void digest_find_tests(Digest *digest);
void digest_find_failures(Digest *digest);
void digest_find_versions(Digest *digest);

#endif
