// vblocks: groups each method's basic blocks into VBlocks and orders them.
#include "base/cli.h"
#include "flow/stage.h"

static const char help[] =
    "Usage: vblocks [--stats | --dot METHOD] < RECORDS\n"
    "Marks each method's VBlocks, their order, and whether optimal sharing is guaranteed.\n"
    "\n"
    "  --stats       print how many methods have the guarantee, instead of records\n"
    "  --dot METHOD  print a Graphviz graph of [Class.]name[(descriptor)], instead of records;\n"
    "                after liftbits, it shows the merged VBlocks and the lift bits\n";

int main(int argc, char **argv) {
    static const struct option known[] = {
        {"stats", no_argument, NULL, 's'}, {"dot", required_argument, NULL, 'd'}, {0}};
    VBlocksFlags flags = {0};
    for (int flag; (flag = cli_next_flag(argc, argv, "", known, help)) != -1;) {
        if (flag == 's')
            flags.stats = true;
        else
            flags.draw = optarg;
    }
    if (optind < argc)
        die_usage("%s: records come on standard input", argv[optind]);
    if (flags.stats && flags.draw)
        die_usage("--stats and --dot: choose one");
    Reader *reader = reader_open(stdin, "standard input");
    vblocks_filter(reader, stdout, flags);
    reader_close(reader);
    return cli_finish();
}
