// The command line and environment of the JVM for one run.
#ifndef VLIFT_RUN_JVM_H
#define VLIFT_RUN_JVM_H

#include "formula/space.h"
#include "run/pace.h"
#include "run/process.h"

// The program and how to start it. Texts that are not set are NULL.
typedef struct {
    const char *java;       // the executable
    const char *lib;        // the folder of runtime.jar and libvlift.so
    const char *lifted;     // the lifted jar
    const char *class_path; // the original one
    const char *single;     // a jar with just the classes that declare options, for MODE_SINGLE
    Words flags;            // the user's, for the JVM
    Words command;          // the main class and its arguments
    double timeout;         // seconds; 0 for none
    const char *trace, *traced, *valid, *barrier;
    bool check;
} Program;

// Whether a run in this mode is bound to its lead's value of the option from the start.
bool jvm_fixes(const Option *option, RunMode mode);

// Whether the user gives the JVM a flag that holds this text, in any way.
bool jvm_user_mentions(const Program *program, const char *text);
// The list ends with NULL.
bool jvm_user_mentions_any(const Program *program, const char *const *texts);

// Appends the executable and the flags that every JVM in this mode has.
void jvm_add_basics(Arena *arena, Words *words, const Program *program, RunMode mode);

typedef struct {
    Words flags;               // they come before the user's
    const char *archived_path; // the class path of an archive with the program's classes; or NULL
} Tuning;

// The run in this folder.
Command jvm_command(Arena *arena, const Program *program, RunMode mode, const char *folder, BDD lead,
                    const Tuning *tuning);

#endif
