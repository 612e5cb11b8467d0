// vselect: keeps some classes or methods of a record stream.
#include "base/cli.h"
#include "select/select.h"

static const char help[] =
    "Usage: vselect [-v] [--resources] PATTERN... < RECORDS\n"
    "Keep the options, and the classes and methods that match a pattern. A pattern is the end of\n"
    "pkg.Class, pkg.Class.method or pkg.Class.method(descriptor), in which * stands for any text.\n"
    "A class that is kept for some of its methods keeps all its fields.\n"
    "\n"
    "  -v, --invert  keep everything else instead, the resources too\n"
    "  --resources   keep the resources\n"
    "\n"
    "Exit status: 0 done, 1 bad input or a pattern that matches nothing, 2 bad usage.\n";

int main(int argc, char **argv) {
    static const struct option flags[] = {
        {"invert", no_argument, NULL, 'v'}, {"resources", no_argument, NULL, 'r'}, {0}};
    Selection selection = {0};
    for (int flag; (flag = cli_next_flag(argc, argv, "v", flags, help)) != -1;)
        *(flag == 'v' ? &selection.invert : &selection.resources) = true;
    if (optind == argc)
        die_usage("no pattern: name a class or a method");
    selection.patterns = argv + optind;
    selection.pattern_count = argc - optind;
    Reader *reader = reader_open(stdin, "standard input");
    select_filter(reader, stdout, &selection);
    reader_close(reader);
    return cli_finish();
}
