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

#include "base/map.h"
#include "formula/space.h"

// Version 2 added test classes and files; a report that has neither is still written as version 1.
enum { REPORT_VERSION = 2 };
enum { STREAM_STDOUT = 1, STREAM_STDERR = 2 };
// What a run is about: the whole program, or from 1 on, one of the header's test classes.
enum { PART_WHOLE = 0 };

typedef struct {
    const char *program; // a fingerprint of the program and its arguments, equal in all shards of a job
    // Shell text on either side of a quoted formula, which together repeat those configurations:
    // "vrun --only " and " -jar shop.jar". NULL when there is no such command.
    const char *repeat_before, *repeat_after;
    BDD model;    // what the feature model allows; space_all() when there is none
    BDD selected; // those of them that are to be run: the model and --only
    // Likewise for a single test, whose name follows; NULL when a test cannot be repeated alone.
    const char *repeat_test_before, *repeat_test_after;
    VEC(const char *) classes; // of a test suite, in its order
    bool has_files;            // what configurations do to files is recorded
    const char *mutation;      // the JSON that report/mutation.h reads; NULL without mutants
} ReportHeader;

// A report keeps only the digest of a larger content, or of one that would take it past the total.
enum { LARGEST_CONTENT = 16 << 20, MOST_CONTENT_BYTES = 256 << 20 };

// The bytes of a file. A report has one Content for each digest.
typedef struct {
    const char *digest; // SHA-256, in hexadecimal
    size_t size;
    const char *bytes; // NULL past the limits
} Content;

typedef enum {
    EVENT_OUTPUT,      // number: the stream; text and length: the bytes
    EVENT_EXIT,        // number: the exit status
    EVENT_TIMEOUT,     // place
    EVENT_FAILURE,     // cause, place
    EVENT_FILE,        // text: the path; before, after
    EVENT_TEST,        // text: Class#method; number: a TestOutcome; cause, place
    EVENT_NARROWING,   // `when` is what the run dropped; cause, place
    EVENT_INTERACTION, // place
    EVENT_INVALID,     // `when` turned out not to be valid
    EVENT_APART,       // the first obstacle that a test class met; cause, place
} EventKind;

typedef enum { TEST_PASS, TEST_SKIP, TEST_FAIL } TestOutcome;
#define CAUSE_TIMED_OUT "timed out"

// One thing that a run saw. The first six kinds hold for the configurations in both `when` and the run's
// `covered`, so `when` may be loose outside those. Texts that do not apply are empty, never NULL.
typedef struct {
    EventKind kind;
    BDD when;
    int number;
    const char *text;
    size_t length;
    const char *cause, *place;
    const Content *before, *after; // a file's, at the start and at the end; NULL where there is none
} Event;

// One start of the program, or what one test class did in it. No two runs of one part cover the same
// configuration, and none covers one that a run of the whole does.
typedef struct {
    Arena *arena;
    int part;
    bool continues; // in the JVM of the run before it
    bool withdraws; // the earlier runs of its part cover nothing any more
    BDD start, covered;
    const char *mode; // a word of the driver's choice, such as "shared" or "plain"
    double seconds;
    VEC(Event) events; // a configuration's output is its EVENT_OUTPUT pieces, joined in this order
} Run;

// The time that sharing took in one of the program's methods, and in the JDK's code that it called.
typedef struct {
    const char *method;
    double seconds;
} Cost;

typedef struct ReportWriter ReportWriter;

typedef struct Report {
    Arena arena;
    ReportHeader header;
    BDD valid;   // header.selected, less what runs found invalid
    BDD covered; // as a whole or for every class, within `valid`; a configuration that timed out is covered
    BDD *covered_parts; // by the runs of each part that have ended
    VEC(Run *) runs;
    int starts;          // how often the program was started
    const char *ordered; // why the runs of single classes no longer count, or ""
    int ordered_after;   // how many runs those were
    bool finished;       // false when the report's writer was killed
    double seconds;      // the whole job's wall time
    const char *stopped; // why some configurations are not covered, or ""
    bool kept_files;     // the job left the files as its first configuration did
    bool *unread;        // by option: it is known that no run read it
    bool *assigned;      // by option: some run saw the program assign its field before reading it
    VEC(Cost) costs;
    Map contents; // by digest
    size_t content_bytes;
    ReportWriter *writer;
    Options options;       // of a report that was read
    bool owns_space;       // reading it opened the space, and freeing it closes that
    struct Report *source; // of a merged report: the one that owns the space, freed with it
} Report;

// An empty report on the options of the open space.
Report *report_new(const ReportHeader *header);
void report_free(Report *report);
void report_add_cost(Report *report, const char *method, double seconds);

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
// The test classes turned out to depend on each other: the runs so far cover nothing from now on.
void report_keep_order(Report *report, const char *cause);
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
// The path is relative if it is under the starting folder. The contents are from report_content.
void run_add_file(Run *run, BDD when, const char *path, const Content *before, const Content *after);
void run_add_narrowing(Run *run, BDD dropped, const char *place, const char *cause);
void run_add_interaction(Run *run, BDD condition, const char *place);
void run_add_invalid(Run *run, BDD invalid);
// What all of those do; `text`, `cause` and `place` may be NULL.
void run_add_event(Run *run, Event event);

// The report's own content with this digest, which is added if need be; NULL for NULL.
const Content *report_content(Report *report, const Content *content);

typedef VEC(const Run *) Runs;
// The runs that cover something, in the order of their parts. A configuration's output is theirs, joined.
Runs report_runs_by_part(Arena *arena, const Report *report);
// The name of the run's test class, or "".
const char *report_class_of(const Report *report, const Run *run);

// Exactly where an event of the first six kinds holds.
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
