#include "emit/emit.h"
#include "base/cli.h"
#include "emit/plain/idle.h"

static const char help[] =
    "Usage: emit [--options-only | --idle-guards]\n"
    "Lift the classes of a record stream: guard each method, and add a companion class\n"
    "with the lifted copies. Reads what vblocks or liftbits wrote.\n"
    "\n"
    "  --options-only  keep just the classes that declare options, changed only to take\n"
    "                  one configuration's values\n"
    "  --idle-guards   read nothing, and write guards that do nothing, as a lifted jar has them\n";

int main(int argc, char **argv) {
    static const struct option flags[] = {
        {"options-only", no_argument, NULL, 'o'}, {"idle-guards", no_argument, NULL, 'i'}, {0}};
    int job = 0;
    for (int flag; (flag = cli_next_flag(argc, argv, "", flags, help)) != -1;)
        job = flag;
    if (optind < argc)
        die_usage("%s: emit reads standard input only", argv[optind]);
    if (job == 'i')
        emit_idle_guards(stdout);
    else
        emit_stream(stdin, stdout, job == 'o');
    return cli_finish();
}
