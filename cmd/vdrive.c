// vdrive: starts a lifted program as often as it takes to cover its configurations.
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>

#include "base/cli.h"
#include "run/drive.h"

static const char help[] =
    "Usage: vdrive [FLAGS] --lib FOLDER --lifted JAR --options FILE MAIN-CLASS [ARGS...]\n"
    "Start a lifted program until all its configurations are covered, and show the report.\n"
    "vrun, vcheck and vtest call this; it also takes their flags for running.\n"
    "\n"
    "  --lib FOLDER          where runtime.jar and libvlift.so are\n"
    "  --lifted JAR          the lifted classes\n"
    "  --options FILE        the jar's META-INF/vlift/options\n"
    "  --class-path PATH     the original class path (default: the lifted jar)\n"
    "  --single JAR          the classes that declare options, to put before that path\n"
    "  --java FILE           the JVM (default: java)\n"
    "  --name TOOL           the name that opens messages\n"
    "  --fingerprint TEXT    identifies the program in the report\n"
    "  --repeat-before TEXT  shell text before a formula, to repeat its configurations\n"
    "  --repeat-after TEXT   shell text after it\n"
    "  --class NAME          the program runs this test class when the runtime says; repeatable\n"
    "  --in-order            it runs all of them in every run\n"
    "  --may-be-empty        if they hold no test, leave no report and exit with 4\n"
    "  --memory FILE         remembers which classes were set apart\n"
    "  --test-before TEXT    as --repeat-before, for one test\n"
    "  --test-after TEXT     as --repeat-after; the test's name follows\n"
    "  --mutation FILE       describes the mutants, for the report; then --min-score PERCENT applies\n"
    "  --order N             at most N mutants are on\n"
    "  --replay              with --order 1: the jar is not lifted, but from vmutate --for-replay\n"
    "  --after-census        count one more run, which has measured the program's steps\n"
    "  --compare             do what vcheck does; with --sample N, for N configurations\n"
    "  --list                only print the configurations that --compare would take\n"
    "  --end-with-parent     stop when the calling process ends\n"
    "\n"
    "Exit status: 0 all succeeded, 1 some failed, 2 could not run, 3 some are not covered.\n";

enum {
    MAX_WORKERS = 1024,
    TEXT = 256,
    ONLY = 512,
    BARRIER,
    TIMEOUT,
    MAX_RUNS,
    CHECK,
    QUIET,
    WITH_PARENT,
    COMPARE,
    CONFIRM,
    LIST,
    SAMPLE,
    CLASS,
    IN_ORDER,
    MAY_BE_EMPTY,
    ORDER,
    MIN_SCORE,
    REPLAY,
    AFTER_CENSUS,
    IN_PLACE,
    DISCARD_FILES
};

static Request request = {.program.java = "java", .max_runs = -1, .order = -1, .workers = 1};
static const char *name = "vdrive";

// Flags whose value is just stored.
static const struct {
    const char *flag, **value;
} texts[] = {
    {"lib", &request.program.lib},
    {"lifted", &request.program.lifted},
    {"options", &request.options},
    {"class-path", &request.program.class_path},
    {"single", &request.program.single},
    {"java", &request.program.java},
    {"name", &name},
    {"fingerprint", &request.fingerprint},
    {"repeat-before", &request.repeat_before},
    {"repeat-after", &request.repeat_after},
    {"test-before", &request.repeat_test_before},
    {"test-after", &request.repeat_test_after},
    {"mutation", &request.mutation},
    {"memory", &request.memory},
    {"report", &request.report},
    {"config", &request.configuration},
    {"junit", &request.junit},
    {"model", &request.model},
    {"mode", &request.mode},
    {"isolate", &request.files.mechanism},
    {"valid", &request.program.valid},
    {"trace", &request.program.trace},
    {"trace-only", &request.program.traced},
};

static const struct option others[] = {
    {"only", required_argument, NULL, ONLY},
    {"barrier", required_argument, NULL, BARRIER},
    {"timeout", required_argument, NULL, TIMEOUT},
    {"max-runs", required_argument, NULL, MAX_RUNS},
    {"check", no_argument, NULL, CHECK},
    {"quiet", no_argument, NULL, QUIET},
    {"end-with-parent", no_argument, NULL, WITH_PARENT},
    {"compare", no_argument, NULL, COMPARE},
    {"confirm", no_argument, NULL, CONFIRM},
    {"list", no_argument, NULL, LIST},
    {"sample", required_argument, NULL, SAMPLE},
    {"class", required_argument, NULL, CLASS},
    {"in-order", no_argument, NULL, IN_ORDER},
    {"may-be-empty", no_argument, NULL, MAY_BE_EMPTY},
    {"order", required_argument, NULL, ORDER},
    {"min-score", required_argument, NULL, MIN_SCORE},
    {"replay", no_argument, NULL, REPLAY},
    {"after-census", no_argument, NULL, AFTER_CENSUS},
    {"in-place", no_argument, NULL, IN_PLACE},
    {"discard-files", no_argument, NULL, DISCARD_FILES},
};

static double number_in(const char *flag, double least, double most, bool is_whole) {
    char *end;
    double number = strtod(optarg, &end);
    diag_set_tool(name);
    if (end == optarg || *end || !(number >= least && number <= most) ||
        (is_whole && number != (double)(long)number))
        die_usage("%s %s: not a %snumber from %g to %.0f", flag, optarg, is_whole ? "whole " : "", least,
                  most);
    return number;
}

static void take_flag(Arena *arena, int flag) {
    Program *program = &request.program;
    switch (flag) {
    case 'J':
        *PUSH(arena, program->flags) = optarg;
        break;
    case 'j':
        request.workers = (int)number_in("-j", 1, MAX_WORKERS, true);
        break;
    case ONLY:
        *PUSH(arena, request.only) = optarg;
        break;
    case BARRIER:
        program->barrier = program->barrier ? arena_printf(arena, "%s:%s", program->barrier, optarg) : optarg;
        break;
    case TIMEOUT:
        program->timeout = number_in("--timeout", 0.001, 1e8, false);
        break;
    case MAX_RUNS:
        request.max_runs = (long)number_in("--max-runs", 0, 1e9, true);
        break;
    case CHECK:
        program->check = true;
        break;
    case QUIET:
        request.is_quiet = true;
        break;
    case COMPARE:
        request.compares = true;
        break;
    case CONFIRM:
        request.confirms = true;
        break;
    case LIST:
        request.lists = true;
        break;
    case SAMPLE:
        request.sample = (long)number_in("--sample", 1, 1e9, true);
        break;
    case CLASS:
        *PUSH(arena, request.classes) = optarg;
        break;
    case IN_ORDER:
        request.is_in_order = true;
        break;
    case MAY_BE_EMPTY:
        request.may_be_empty = true;
        break;
    case ORDER:
        request.order = (int)number_in("--order", 0, 1e9, true);
        break;
    case MIN_SCORE:
        request.least_score = number_in("--min-score", 0, 100, false);
        break;
    case REPLAY:
        request.replays = true;
        break;
    case AFTER_CENSUS:
        request.follows_census = true;
        break;
    case IN_PLACE:
        request.files.is_in_place = true;
        break;
    case DISCARD_FILES:
        request.files.discards = true;
        break;
    case WITH_PARENT:
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        break;
    default:
        *texts[flag - TEXT].value = optarg;
    }
}

int main(int argc, char **argv) {
    static Arena arena;
    request.files.mechanism = getenv("VLIFT_ISOLATE");
    struct option flags[LENGTH(texts) + LENGTH(others) + 1] = {0};
    for (int i = 0; i < LENGTH(texts); i++)
        flags[i] = (struct option){texts[i].flag, required_argument, NULL, TEXT + i};
    for (int i = 0; i < LENGTH(others); i++)
        flags[LENGTH(texts) + i] = others[i];
    for (int flag; (flag = cli_next_flag(argc, argv, "+j:J:", flags, help)) != -1;)
        take_flag(&arena, flag);
    diag_set_tool(name);
    diag_set_failure_status(EXIT_COULD_NOT_RUN);

    Program *program = &request.program;
    if (!program->lib || !program->lifted || !request.options || optind == argc)
        die_usage("arguments: --lib, --lifted, --options and a main class are needed");
    if (request.replays && (!request.mutation || request.order != 1))
        die_usage("--replay: it goes with --mutation and --order 1");
    if (!program->class_path)
        program->class_path = program->lifted;
    for (int i = optind; i < argc; i++)
        *PUSH(&arena, program->command) = argv[i];
    int status = drive(&request);
    cli_finish();
    return status;
}
