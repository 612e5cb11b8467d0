// liftbits: marks the instructions that need no lifting, and the checks that can go.
#include "liftbits/liftbits.h"
#include "base/cli.h"
#include "base/diag.h"

static const char help[] =
    "Usage: liftbits [--stats] < RECORDS\n"
    "Marks what can never meet a conditional value, across the whole program, and merges\n"
    "the VBlocks whose tests are never conditional. Keeps a copy of its input under $TMPDIR.\n"
    "\n"
    "  --stats  print the share of instructions left unlifted and of checks removed, instead of records\n";

int main(int argc, char **argv) {
    static const struct option known[] = {{"stats", no_argument, NULL, 's'}, {0}};
    bool stats = false;
    while (cli_next_flag(argc, argv, "", known, help) != -1)
        stats = true;
    if (optind < argc)
        die_usage("%s: records come on standard input", argv[optind]);
    liftbits_filter(stdin, "standard input", stdout, stats);
    return cli_finish();
}
