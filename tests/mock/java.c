// Stands in for the JVM and the runtime, so that the driver's policy is tested quickly and on cue.
// The program is its arguments: steps of the form ACTION:FORMULA[:TEXT], each done where the formula holds.
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "formula/parse.h"
#include "run/journal.h"

static char **arguments;
static BDD live, lead;
static bool is_shared;

static const char *property(const char *name) {
    size_t length = strlen(name);
    for (char **argument = arguments; *argument; argument++)
        if (!strncmp(*argument, "-D", 2) && !strncmp(*argument + 2, name, length) &&
            (*argument)[length + 2] == '=')
            return *argument + length + 3;
    return NULL;
}

static void follow_lead(BDD condition) {
    BDD kept = bdd_addref(bdd_apply(live, condition, bdd_and(lead, condition) ? bddop_and : bddop_diff));
    if (kept != live)
        journal_narrowed(kept, "Mock.main", "an effect");
    live = kept;
}

// Without sharing, reading an option narrows to the value that the JVM has.
static void read_setting(const char *name) {
    const Options *options = space_options();
    for (int i = 0; !is_shared && i < options->count; i++)
        if (!strcmp(options->at[i].target, name))
            follow_lead(space_option_is(i, space_value_in(lead, i)));
}

static _Noreturn void stop(StopReason reason, BDD suspects) {
    journal_stopped(reason, suspects, "Mock.main", "on cue");
    exit(0);
}

static void print(BDD when, FILE *stream, const char *text) {
    journal_output_for(when);
    fprintf(stream, "%s\n", text ? text : "null");
    fflush(stream);
}

static void leave(BDD gone) {
    set_update(&live, bddop_diff, gone);
    if (live == bddfalse)
        exit(0);
    if (bdd_and(lead, live) == bddfalse)
        lead = space_pick(live);
}

static void act(const char *action, BDD when, const char *text) {
    if (!strcmp(action, "print") || !strcmp(action, "warn")) {
        print(when, *action == 'p' ? stdout : stderr, text);
    } else if (!strcmp(action, "property")) {
        print(when, stdout, property(text));
    } else if (!strcmp(action, "flags")) {
        for (char **argument = arguments; *argument; argument++)
            print(when, stdout, *argument);
    } else if (!strcmp(action, "env")) {
        print(when, stdout, getenv(text));
    } else if (!strcmp(action, "cat")) {
        journal_output_for(when);
        for (int byte; (byte = getchar()) != EOF;)
            putchar(byte);
        fflush(stdout);
    } else if (!strcmp(action, "exit")) {
        journal_exited(when, (int)strtol(text, NULL, 10));
        leave(when);
    } else if (!strcmp(action, "invalid")) {
        journal_invalid(when);
        leave(when);
    } else if (!strcmp(action, "hang")) {
        if (property("vlift.timeout"))
            stop(STOP_TIMED_OUT, when);
        pause();
    } else if (!strcmp(action, "shell")) {
        if (system(text)) // NOLINT(cert-env33-c)
            die("%s: failed", text);
    } else if (!strcmp(action, "signal")) {
        raise((int)strtol(text, NULL, 10));
    } else if (!is_shared) {
        return; // the remaining actions are mishaps of sharing
    } else if (!strcmp(action, "unshareable")) {
        stop(STOP_UNSHAREABLE, when);
    } else if (!strcmp(action, "costly")) {
        journal_too_costly();
        follow_lead(lead);
    } else if (!strcmp(action, "slow")) {
        stop(STOP_TIMED_OUT, when);
    } else if (!strcmp(action, "crash")) {
        raise(SIGKILL);
    } else if (!strcmp(action, "wrong")) {
        print(when, stdout, text);
    } else if (!strcmp(action, "dawdle")) {
        usleep((useconds_t)strtol(text, NULL, 10) * 1000);
    }
}

int main(int argc, char **argv) {
    arguments = argv;
    if (property("refuse"))
        die("this JVM does not start");
    if (!property("vlift.run"))
        return 0; // as after dumping an archive
    const Plan *plan = journal_open(property("vlift.run"));
    for (int i = 0; i < plan->options.count; i++)
        journal_read(i);
    live = bdd_addref(plan->live);
    lead = plan->lead;
    is_shared = !strcmp(property("vlift.mode"), "shared");
    int first = 0;
    while (strcmp(argv[first++], "Mock") != 0)
        continue;
    for (int i = first; i < argc; i++) {
        char *text = argv[i];
        const char *action = strsep(&text, ":");
        BDD condition = formula_parse(strsep(&text, ":"), action);
        if (!is_shared || !strcmp(action, "effect"))
            follow_lead(condition);
        if (!strcmp(action, "property") || !strcmp(action, "env"))
            read_setting(text);
        BDD when = set_apply(condition, bddop_and, live);
        if (when != bddfalse)
            act(action, when, text);
    }
    return 0;
}
