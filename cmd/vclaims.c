// vclaims: checks the barrier table's rules against bytecode.
#include "audit/claims.h"
#include "base/cli.h"

static const char help[] =
    "Usage: vclaims [--barrier FILE]... FILE...\n"
    "Resolve the barrier table's rules to the classes and methods of these jars, folders or class files\n"
    "(- for standard input), and check each from its bytecode. vaudit runs this on the JDK.\n"
    "A line has a verdict, the rule, the class, the method and a note, between tabs.\n"
    "\n"
    "  --barrier FILE  check this table's rules, and take the built-in ones as given\n"
    "\n"
    "Exit status: 0 done, 1 bad input, 2 bad usage.\n";

int main(int argc, char **argv) {
    static const struct option flags[] = {{"barrier", required_argument, NULL, 'b'}, {0}};
    static Arena arena;
    BarrierTable *table = barrier_table_new(&arena);
    const BarrierTable *known = NULL;
    while (cli_next_flag(argc, argv, "", flags, help) != -1) {
        known = known ? known : barrier_table_new(&arena);
        barrier_table_add_file(table, optarg);
    }
    if (optind == argc)
        die_usage("no input: name a jar, a folder or a class file");
    Library library = {.arena = &arena, .table = table};
    for (int i = optind; i < argc; i++)
        library_add(&library, argv[i]);
    claims_write(&library, known, stdout);
    return cli_finish();
}
