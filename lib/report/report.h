// What is known about all configurations of a program: in memory, and as JSON Lines (docs/reports.md).
//
// Arguments are borrowed: a report copies texts and takes its own references to conditions.
// The driver's part:
//
//     Report *report = report_new(&header);
//     report_write_to(report, path);                    // optional
//     Run *run = report_begin_run(report, start, "shared");
//     run_add_output(run, ...); run_add_exit(run, ...); ...
//     report_end_run(report, run, covered, seconds);    // the run is on disk now
//     report_finish(report, seconds, NULL);
//     view_print(report, ...);                          // view/view.h
#ifndef VLIFT_REPORT_REPORT_H
#define VLIFT_REPORT_REPORT_H

#include <stdio.h>

#include "formula/space.h"

enum { REPORT_VERSION = 1 };
enum { STREAM_STDOUT = 1, STREAM_STDERR = 2 };

typedef struct {
    const char *program; // a fingerprint of the program and its arguments, equal in all shards of a job
    // Shell text on either side of a quoted formula, which together repeat those configurations:
    // "vrun --only " and " -jar shop.jar". NULL when there is no such command.
    const char *repeat_before, *repeat_after;
    BDD model;    // what the feature model allows; space_all() when there is none
    BDD selected; // those of them that are to be run: the model and --only
} ReportHeader;

typedef enum {
    EVENT_OUTPUT,      // number: the stream; text and length: the bytes
    EVENT_EXIT,        // number: the exit status
    EVENT_TIMEOUT,     // place
    EVENT_FAILURE,     // cause, place
    EVENT_TEST,        // text: Class#method; number: a TestOutcome; cause, place
    EVENT_NARROWING,   // `when` is what the run dropped; cause, place
    EVENT_INTERACTION, // place
    EVENT_INVALID,     // `when` turned out not to be valid
} EventKind;

typedef enum { TEST_PASS, TEST_SKIP, TEST_FAIL } TestOutcome;

// One thing that a run saw. The first five kinds hold for the configurations in both `when` and the run's
// `covered`, so `when` may be loose outside those. Texts that do not apply are empty, never NULL.
typedef struct {
    EventKind kind;
    BDD when;
    int number;
    const char *text;
    size_t length;
    const char *cause, *place;
} Event;

// One start of the program. No two runs cover the same configuration.
typedef struct {
    Arena *arena;
    BDD start, covered;
    const char *mode; // a word of the driver's choice, such as "shared" or "plain"
    double seconds;
    VEC(Event) events; // a configuration's output is its EVENT_OUTPUT pieces, joined in this order
} Run;

typedef struct ReportWriter ReportWriter;

typedef struct Report {
    Arena arena;
    ReportHeader header;
    BDD valid;   // header.selected, less what runs found invalid
    BDD covered; // by the runs that have ended, within `valid`; a configuration that timed out is covered
    VEC(Run *) runs;
    bool finished;       // false when the report's writer was killed
    double seconds;      // the whole job's wall time
    const char *stopped; // why some configurations are not covered, or ""
    ReportWriter *writer;
    Options options;       // of a report that was read
    bool owns_space;       // reading it opened the space, and freeing it closes that
    struct Report *source; // of a merged report: the one that owns the space, freed with it
} Report;

// An empty report on the options of the open space.
Report *report_new(const ReportHeader *header);
void report_free(Report *report);

// Writes what the report holds so far to this file, and from now on each run as it ends.
void report_write_to(Report *report, const char *path);
// The same for a file that is open, and stays the caller's to close.
void report_write_to_file(Report *report, FILE *file, const char *name);

// Writes all that the report holds, once.
void report_dump(const Report *report, FILE *file, const char *name);
// The same into a file, which is replaced only on success.
void report_save(Report *report, const char *path);

// Reads a report ("-": standard input), also one that was cut short. Opens the space with the report's
// options; when a space is open already, the options must be the same.
Report *report_read(const char *path);
Report *report_read_file(FILE *file, const char *name);

// Several runs may be open at once. A run counts, and is written, when it ends.
Run *report_begin_run(Report *report, BDD start, const char *mode);
// Output, exits, time-outs, failures and tests outside `covered` are ignored, so add them without checking.
void report_end_run(Report *report, Run *run, BDD covered, double seconds);
// `stopped` says why the job ended early ("--max-runs 3", "interrupted"), or is NULL.
void report_finish(Report *report, double seconds, const char *stopped);

// A cause or a place may be NULL.
void run_add_output(Run *run, BDD when, int stream, const void *bytes, size_t length);
// A configuration's first exit or time-out counts, so the JVM's own status can be added last, with bddtrue.
// One that is covered and has neither exits with 0.
void run_add_exit(Run *run, BDD when, int status);
void run_add_timeout(Run *run, BDD when, const char *place);
// Explains a failure; a configuration fails by its exit status, a time-out or a failed test.
void run_add_failure(Run *run, BDD when, const char *cause, const char *place);
// `outcome` is "pass", "fail" or "skip". Of several outcomes for one name, fail beats pass and pass beats
// skip.
void run_add_test(Run *run, BDD when, const char *name, const char *outcome, const char *cause,
                  const char *place);
void run_add_narrowing(Run *run, BDD dropped, const char *place, const char *cause);
void run_add_interaction(Run *run, BDD condition, const char *place);
void run_add_invalid(Run *run, BDD invalid);
// What all of those do; `text`, `cause` and `place` may be NULL.
void run_add_event(Run *run, Event event);

// Exactly where an event of the first five kinds holds.
BDD event_condition(const Run *run, const Event *event);
// Whether it makes its configurations fail.
bool event_is_bad(const Event *event);
// Where any of the chosen events holds.
BDD report_where(const Report *report, bool (*chosen)(const Event *event));

// The covered configurations that exit with another status than 0, time out, or fail a test.
BDD report_failed(const Report *report);
// The valid configurations that no run covers.
BDD report_uncovered(const Report *report);
// As vrun exits: 3 when some configurations are not covered, else 1 when some failed, else 0.
int report_exit_status(const Report *report);

#endif
