// What the driver and one run of the program tell each other, through two files in the run's folder:
// the plan goes in, the journal comes out. Neither outlives the driver.
#ifndef VLIFT_RUN_JOURNAL_H
#define VLIFT_RUN_JOURNAL_H

#include "run/agenda.h"

typedef struct {
    Options options;
    BDD live; // the configurations that the run starts with
    BDD lead; // one of them: the JVM really has its properties and environment
    Agenda agenda;
} Plan;

// The run's side. Every record reaches the file at once, so that it survives the JVM's death.
// Conditions are exact only within the configurations that are live at the time.

// Reads FOLDER/plan, opens the space, and starts FOLDER/journal. Returns when it is this run's turn.
const Plan *journal_open(const char *folder);

// What is written to file descriptors 1 and 2 from now on belongs to these configurations. At first, to all.
void journal_output_for(BDD condition);

// The live set is now `kept`; the others that were live need a later run.
void journal_narrowed(BDD kept, const char *place, const char *cause);

// These configurations end here and leave the live set. Those live to the last get the JVM's exit status.
// If the folder has the pipes `asks` and `answers`, this waits while the driver notes the files as they are.
void journal_exited(BDD condition, int status);

// Whether the driver puts back every change to files, which it shows by a `watched` in the folder.
bool journal_protects_files(void);
// A name in the run's folder that is not in use.
const char *journal_new_path(void);
// These configurations, which are about to end, have at the path what is at `stand_in`, whatever is really
// there.
void journal_file(BDD condition, const char *path, const char *stand_in);

// Why these configurations fail or are about to: an uncaught exception, with the place that threw it.
void journal_failure(BDD condition, const char *cause, const char *place);

const Agenda *journal_agenda(void);

// Ends the test classes that were running, if any, and says what comes next. With TURN_RUN, those classes
// have begun.
Turn journal_next_turn(BDD live, RunMode mode);

// A test that begins and gets no outcome has failed, by whatever ends its configurations.
void journal_test_begins(BDD condition, const char *name);

// A test class has failed outside its tests.
void journal_broken(BDD condition, const char *cause, const char *place);

// The tests cannot be run as they were asked for, in any configuration; the job ends with this message.
void journal_refused(const char *place, const char *cause);

// A test's outcome ("pass", "fail" or "skip") in these configurations; `name` is Class#method.
void journal_test(BDD condition, const char *name, const char *outcome, const char *cause, const char *place);

// Options met here: a block or a value depended on this condition. Only for the report on interactions.
void journal_interaction(BDD condition, const char *place);

// These configurations do not count as valid, by --valid; they leave the live set.
void journal_invalid(BDD condition);

// The run shares no longer; and that it does so again.
void journal_unshared(const char *place, const char *cause);
void journal_resumed(void);

// Sharing cost more than it saved, so what this run drops should run without it.
// The program may have read the option.
void journal_read(int option);
// The program has assigned the option's field before reading it.
void journal_assigned(int option);
// Lifted code has spent this much more time for the method.
void journal_cost(const char *method, int milliseconds);
void journal_too_costly(void);

typedef enum {
    STOP_UNSHAREABLE, // the suspects need runs without sharing; the other live ones may share again
    STOP_TIMED_OUT,   // the suspects were running when the time was up
} StopReason;

// The run gives up and halts: it covers nothing but what has exited.
void journal_stopped(StopReason reason, BDD suspects, const char *place, const char *cause);

#endif
