// vmerge: joins the reports of a job's shards.
#include "base/cli.h"
#include "report/merge.h"

static const char help[] =
    "usage: vmerge [-o FILE] [--only FORMULA] REPORT...\n"
    "Joins the reports of shards of one job into the report of the whole, on standard output.\n"
    "It refuses reports of different programs, options or feature models, and names what none covers.\n"
    "\n"
    "  -o, --output FILE  write there; FILE is replaced only on success\n"
    "  --only FORMULA     the whole is only these configurations\n"
    "\n"
    "Exit status: 0 merged, 1 bad input, 2 bad usage, 3 merged, but some configurations are not covered.\n";

enum { EXIT_GAP = 3 };

int main(int argc, char **argv) {
    static const struct option flags[] = {
        {"output", required_argument, NULL, 'o'}, {"only", required_argument, NULL, 'f'}, {0}};
    const char *output = NULL, *only = NULL;
    for (int flag; (flag = cli_next_flag(argc, argv, "o:", flags, help)) != -1;)
        *(flag == 'o' ? &output : &only) = optarg;
    if (optind == argc)
        die_usage("arguments: expected one report or more");
    Report *merged = report_merge(argv + optind, argc - optind, only);
    if (output)
        report_save(merged, output);
    else
        report_dump(merged, stdout, "standard output");
    bool has_gap = report_warn_of_gap(merged);
    report_free(merged);
    cli_finish();
    return has_gap ? EXIT_GAP : 0;
}
