#include <stdbool.h>

#include "base/cli.h"
#include "emit/emit.h"

static const char help[] =
    "Usage: emit [--options-only]\n"
    "Lift the classes of a record stream: guard each method, and add a companion class\n"
    "with the lifted copies. Reads what vblocks or liftbits wrote.\n"
    "\n"
    "  --options-only  keep just the classes that declare options, changed only to take\n"
    "                  one configuration's values\n";

int main(int argc, char **argv) {
    static const struct option flags[] = {{"options-only", no_argument, NULL, 'o'}, {0}};
    bool options_only = false;
    while (cli_next_flag(argc, argv, "", flags, help) != -1)
        options_only = true;
    if (optind < argc)
        die_usage("%s: emit reads standard input only", argv[optind]);
    emit_stream(stdin, stdout, options_only);
    return cli_finish();
}
