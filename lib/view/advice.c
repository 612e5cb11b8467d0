#include "view/advice.h"

#include <fnmatch.h>
#include <stddef.h>

#include "base/arena.h"

enum { MOST_PATTERNS = 6 };

// The first row with a pattern that matches counts. Causes are prose, also in stored reports.
static const struct {
    const char *patterns[MOST_PATTERNS], *advice;
} rows[] = {
    {{"fixed when the JVM starts"},
     "each value needs a JVM of its own; list fewer, or vary the field that holds it with --option"},
    {{"*in time*", "*time is up*"}, "raise --timeout, or leave out the configurations that hang with --only"},
    {{"*StackOverflow*", "*OutOfMemory*"}, "sharing needs more memory than the program; raise -Xss or -Xmx"},
    {{"*costs more*", "* more than *", "*too many*", "*too complex*"},
     "too many options meet here; vary fewer at once, with --only or --model, or spread the runs with -j"},
    {{"an option is read after *"},
     "that step ends sharing; avoid it or put it later, or if it is harmless, say so in a --barrier file"},
    {{"a thread that only some*"}, "make the thread where it is started"},
    {{"*blocks while*"}, "read the options before this call, or give it input that does not block"},
    {{"*shutdown hook*"}, "give the configurations that end early a job of their own, with --only"},
    {{"*thread*", "*Thread*", "*concurrent*", "*a lock *", "*wait*", "*interrupt*"},
     "if the program can be told to use one thread, tell it so"},
    {{"*initialiser*"}, "read the option where it is needed, rather than in a static initialiser"},
    {{"*defined at run time*", "classes from *", "*not lifted*", "*to be lifted*", "*without guards*",
      "*has no guards*"},
     "put the code that is loaded here on the class path, so that it is lifted with the rest"},
    {{"*too large*"}, "split this method, or move what depends on options out of it"},
    {{"*exit*"}, "give the configurations that end early a job of their own, with --only"},
    {{"*propert*", "*locale*"}, "give this setting one value, with -D, before the program starts"},
    {{"a call of *", "a conditional argument to *", "a conditional call of *", "*JDK holds*",
      "*JDK may hold*"},
     "make this call alike in all configurations, or, if it is harmless, say so in a --barrier file"},
    {{"*does not share*", "*sharing has ended*"},
     "an earlier run gave up sharing; see the other causes in this list"},
    {{"*"}, "give the options that reach this place one value with --only, or spread the runs with -j"},
};

const char *advice_for(const char *cause) {
    for (int row = 0; row < LENGTH(rows); row++)
        for (int i = 0; i < MOST_PATTERNS && rows[row].patterns[i]; i++)
            if (!fnmatch(rows[row].patterns[i], cause, 0))
                return rows[row].advice;
    return "";
}
