// What the driver and a JVM that replays mutants tell each other, as lib/runtime/replay/Note.java does too.
// The plan and the journal are both lists of notes, each of five fields that end with a NUL.
//
//   kind         fields                     says
//   class        name                       the notes that follow are about this test class
//   outcome      mutant, number, name, text a test's outcome and cause; for a mutant, only if it is not the
//                                           census's
//   needs        number, name, text         the steps and milliseconds that the unchanged test takes
//   infects      mutant                     it makes a difference somewhere in the class
//   reached      mutant                     the suite comes to its place
//   initialised  name                       a class of the program's has been
//   fatal        name, text                 this test has ended a JVM, for this cause, and is not to be run
//   try          mutant                     in a plan: it is to be run; in a journal: it begins
//   begins       name, text                 a test, and its class
//   done         mutant                     all its outcomes have been given
//   alone        mutant                     it needs a JVM of its own
//   warning      name, text                 a place and a cause
//   refused      name, text                 likewise; the tests cannot be run as they were asked for
//   stuck                                   the JVM halts, since a test cannot be ended
//   ends                                    it halts of its own accord
#ifndef VLIFT_RUN_NOTES_H
#define VLIFT_RUN_NOTES_H

#include <stdbool.h>

#include "base/buffer.h"
#include "run/files.h"

// In place of a mutant's number.
enum { UNCHANGED = -1 };

// Texts that do not apply are NULL when written and empty when read.
typedef struct {
    const char *kind;
    int mutant;
    long number;
    const char *name, *text;
} Note;

void note_add(Buffer *notes, Note note);
// Reads the one at the offset, and moves past it. False at the end, or at one that is cut short.
bool note_read(Mapping notes, size_t *offset, Note *note);
bool note_is(const Note *note, const char *kind);

#endif
