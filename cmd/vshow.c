// vshow: shows a report.
#include <limits.h>
#include <stdlib.h>

#include "base/cli.h"
#include "formula/parse.h"
#include "view/mutants.h"
#include "view/view.h"

static const char help[] =
    "usage: vshow [VIEW] REPORT\n"
    "Shows a report that `vrun --report` wrote; - is standard input. With no VIEW, it shows each line of\n"
    "output under its condition, then the failures.\n"
    "\n"
    "  --config LIST          one configuration's stdout, stderr and exit status, as vshow's own.\n"
    "                         LIST is like A,B,LEVEL=3; options not listed are off or have their first "
    "value\n"
    "  --diff LIST LIST       how two configurations differ\n"
    "  --tests                where each test passes, fails or is skipped; with --config, in that one\n"
    "  --files                each changed file's versions; with --config, which files that one changes\n"
    "  --file PATH            with --config, the file's bytes at the end of that configuration\n"
    "  --failures             every cause of failure\n"
    "  --depends OPTION       whether any output depends on the option, and which\n"
    "  --interactions         which options decide something together, and where\n"
    "  --reruns               the places that cost further runs, worst first\n"
    "  --mutants              each mutant with its status and the tests that kill it, as JSON Lines\n"
    "  --killers              how many mutants each test kills, as JSON Lines\n"
    "  --subsuming            the strongly subsuming higher-order mutants\n"
    "  --repairs              the smallest sets of mutants under which a failing suite passes\n"
    "  --mutation-json        the mutants in the form of mutation-testing-report-schema\n"
    "  --html                 one self-contained page\n"
    "    --sources DIR        with the source lines where options branch and failures arise; DIR:DIR for "
    "more\n"
    "  --junit                the tests as JUnit XML\n"
    "  --summary              exact counts, as a JSON object\n"
    "  --json                 failures, tests, interactions and lines, as JSON Lines with formulas\n"
    "  --options              the options, as a JSON array\n"
    "  --configs              the covered configurations, one LIST a line\n"
    "    --sample N           at most N of them: the first, the last, and others at random\n"
    "    --seed N             for another sample (default 1)\n"
    "    --only FORMULA       only those where the formula holds\n"
    "  --shards N             N disjoint formulas for --only that share the work evenly\n"
    "\n"
    "Exit status: 0 shown, 1 bad input, 2 bad usage; with --config, the configuration's.\n";

// The views come first, and of them first those that need only the report.
enum {
    SUMMARY,
    RERUNS,
    FAILURES,
    INTERACTIONS,
    JUNIT,
    JSON,
    TESTS,
    FILES,
    ONE_FILE,
    MUTANTS,
    KILLERS,
    SUBSUMING,
    REPAIRS,
    MUTATION_JSON,
    HTML,
    OPTIONS,
    CONFIGS,
    DIFF,
    DEPENDS,
    SHARDS,
    CONFIG,
    SAMPLE,
    SEED,
    ONLY,
    SOURCES,
    FLAG_COUNT
};
enum { MAX_SHARDS = 4096, MAX_SAMPLE = 10000000 };

static void (*const plain_views[])(const Report *, FILE *) = {
    [SUMMARY] = view_summary,
    [RERUNS] = view_reruns,
    [FAILURES] = view_failures,
    [INTERACTIONS] = view_interactions,
    [JUNIT] = view_junit,
    [JSON] = view_json,
    [TESTS] = view_tests,
    [FILES] = view_files,
    [MUTANTS] = view_mutants,
    [KILLERS] = view_killers,
    [SUBSUMING] = view_subsuming,
    [REPAIRS] = view_repairs,
    [MUTATION_JSON] = view_mutation_json,
};

static const struct option flags[FLAG_COUNT + 1] = {
    {"summary", no_argument, NULL, SUMMARY},
    {"reruns", no_argument, NULL, RERUNS},
    {"failures", no_argument, NULL, FAILURES},
    {"interactions", no_argument, NULL, INTERACTIONS},
    {"junit", no_argument, NULL, JUNIT},
    {"json", no_argument, NULL, JSON},
    {"tests", no_argument, NULL, TESTS},
    {"files", no_argument, NULL, FILES},
    {"file", required_argument, NULL, ONE_FILE},
    {"mutants", no_argument, NULL, MUTANTS},
    {"killers", no_argument, NULL, KILLERS},
    {"subsuming", no_argument, NULL, SUBSUMING},
    {"repairs", no_argument, NULL, REPAIRS},
    {"mutation-json", no_argument, NULL, MUTATION_JSON},
    {"html", no_argument, NULL, HTML},
    {"options", no_argument, NULL, OPTIONS},
    {"configs", no_argument, NULL, CONFIGS},
    {"diff", no_argument, NULL, DIFF},
    {"depends", required_argument, NULL, DEPENDS},
    {"shards", required_argument, NULL, SHARDS},
    {"config", required_argument, NULL, CONFIG},
    {"sample", required_argument, NULL, SAMPLE},
    {"seed", required_argument, NULL, SEED},
    {"only", required_argument, NULL, ONLY},
    {"sources", required_argument, NULL, SOURCES},
};

static const char *given[FLAG_COUNT]; // each flag's value, or "" for one that has none

static long number_given(int flag, long least, long most, long otherwise) {
    if (!given[flag])
        return otherwise;
    char *end;
    long number = strtol(given[flag], &end, 10);
    if (end == given[flag] || *end || number < least || number > most)
        die_usage("--%s: '%s' is no number from %ld to %ld", flags[flag].name, given[flag], least, most);
    return number;
}

// -1 for the default view.
static int chosen_view(void) {
    int view = -1;
    for (int flag = 0; flag < FLAG_COUNT; flag++) {
        if (!given[flag] || (flag == CONFIG && view >= TESTS && view <= ONE_FILE))
            continue;
        int needed = flag == SOURCES ? HTML : CONFIGS;
        if (flag > CONFIG && view != needed)
            die_usage("--%s: it goes with --%s", flags[flag].name, flags[needed].name);
        if (flag <= CONFIG && view >= 0)
            die_usage("--%s: it does not go with --%s", flags[flag].name, flags[view].name);
        if (flag <= CONFIG)
            view = flag;
    }
    if (view == ONE_FILE && !given[CONFIG])
        die_usage("--file: it needs --config");
    return view;
}

static int show(const Report *report, int view, char **lists) {
    BDD configuration = given[CONFIG] ? configuration_parse(given[CONFIG], "--config") : bddfalse;
    if (view == CONFIG)
        return view_configuration(report, configuration, stdout, stderr);
    if (view < 0)
        view_print(report, stdout, stdout);
    else if (view == ONE_FILE)
        view_file(report, configuration, given[ONE_FILE], stdout);
    else if (view == FILES && given[CONFIG])
        view_configuration_files(report, configuration, stdout);
    else if (given[CONFIG])
        view_configuration_tests(report, configuration, stdout);
    else if (view < LENGTH(plain_views))
        plain_views[view](report, stdout);
    else if (view == HTML)
        view_html(report, given[SOURCES], stdout);
    else if (view == OPTIONS)
        view_options(stdout);
    else if (view == DIFF)
        view_diff(report, configuration_parse(lists[0], "--diff"), configuration_parse(lists[1], "--diff"),
                  stdout);
    else if (view == DEPENDS)
        view_depends(report, option_named(given[DEPENDS], "--depends"), stdout);
    else if (view == SHARDS)
        view_shards(report, (int)number_given(SHARDS, 1, MAX_SHARDS, 1), stdout);
    else
        view_configurations(set_apply(report->covered, bddop_and,
                                      formula_parse(given[ONLY] ? given[ONLY] : "true", "--only")),
                            number_given(SAMPLE, 1, MAX_SAMPLE, 0),
                            (unsigned long)number_given(SEED, 0, INT_MAX, 1), stdout);
    return 0;
}

int main(int argc, char **argv) {
    for (int flag; (flag = cli_next_flag(argc, argv, "", flags, help)) != -1;)
        given[flag] = optarg ? optarg : "";
    int view = chosen_view();
    if (argc - optind != (view == DIFF ? 3 : 1))
        die_usage("arguments: expected %s", view == DIFF ? "two configurations and a report" : "one report");
    Report *report = report_read(argv[argc - 1]);
    int status = show(report, view, argv + optind);
    report_free(report);
    cli_finish();
    return status;
}
