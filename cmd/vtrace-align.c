// vtrace-align: judges how well each call in a trace shared its VBlocks.
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "align/align.h"
#include "base/cli.h"

enum { MAX_EFFORT = 1000 };

static const char help[] =
    "Usage: vtrace-align [--json | --show] [--effort N] [FILE]\n"
    "       vtrace-align --project CONFIGURATION [FILE]\n"
    "Compares each call of a trace (from vrun --trace, or written by hand) with the best alignment\n"
    "of its concrete traces, and prints a table by method. Without FILE it reads standard input.\n"
    "\n"
    "  --json          print an object for each call: method, length, bound, verdict, best, guaranteed\n"
    "  --show          also print each method's first suboptimal call beside a shorter alignment\n"
    "  --effort N      search N times as long before calling a call unproven\n"
    "  --project LIST  print the trace of one configuration, such as A,B,LEVEL=3\n";

static int parse_effort(const char *text) {
    char *end;
    long effort = strtol(text, &end, 10);
    if (*end || effort < 1 || effort > MAX_EFFORT)
        die_usage("--effort %s: expected a number from 1 to %d", text, MAX_EFFORT);
    return (int)effort;
}

int main(int argc, char **argv) {
    static const struct option known[] = {{"json", no_argument, NULL, 'j'},
                                          {"show", no_argument, NULL, 's'},
                                          {"effort", required_argument, NULL, 'e'},
                                          {"project", required_argument, NULL, 'p'},
                                          {0}};
    AlignFlags flags = {.effort = 1};
    const char *configuration = NULL;
    for (int flag; (flag = cli_next_flag(argc, argv, "", known, help)) != -1;) {
        flags.json |= flag == 'j';
        flags.show |= flag == 's';
        if (flag == 'e')
            flags.effort = parse_effort(optarg);
        if (flag == 'p')
            configuration = optarg;
    }
    if (flags.json + flags.show + (configuration != NULL) > 1)
        die_usage("--json, --show and --project: choose one");
    if (optind + 1 < argc)
        die_usage("%s: only one trace can be read at a time", argv[optind + 1]);
    const char *path = optind < argc && strcmp(argv[optind], "-") != 0 ? argv[optind] : NULL;
    FILE *file = path ? fopen(path, "r") : stdin;
    if (!file)
        die("%s: %s", path, strerror(errno));
    TraceReader *reader = trace_reader_open(file, path ? path : "standard input");
    if (configuration)
        project_trace(reader, configuration, stdout);
    else
        align_trace(reader, flags, stdout);
    trace_reader_close(reader);
    return cli_finish();
}
