// vmutate: turns each small change of a method into an option.
#include "base/cli.h"
#include "mutate/stage.h"

static const char help[] =
    "Usage: vmutate [--classes PREFIXES] [--operators LIST] [--diff FILE]\n"
    "               [--list | --apply NAME,... | --for-vtest | --for-replay | --steps-only] < RECORDS\n"
    "Turn each small change of a method into a boolean option. It goes between cfparse and vblocks.\n"
    "\n"
    "  --classes PREFIXES  only classes whose names start so, as in shop.,util.Text; tests are never "
    "changed\n"
    "  --operators LIST    only some of boundary, condition, arithmetic, increment, negation, void-call,\n"
    "                      return-true, return-false, return-zero, return-empty and return-null\n"
    "  --diff FILE         only the lines that this unified diff adds or changes\n"
    "  --list              print a JSON object for each mutant, instead of records\n"
    "  --apply NAME,...    make just these changes, and add no option\n"
    "  --for-vtest         write only the mutated classes, which then count their steps\n"
    "  --for-replay        likewise, for vtest to turn on one mutant at a time without lifting\n"
    "  --steps-only        make no mutant, and let every class count its steps, for --spare-steps\n"
    "\n"
    "Exit status: 0 done, 1 bad input, 2 bad usage.\n";

int main(int argc, char **argv) {
    static const struct option known[] = {{"classes", required_argument, NULL, 'c'},
                                          {"operators", required_argument, NULL, 'o'},
                                          {"diff", required_argument, NULL, 'd'},
                                          {"apply", required_argument, NULL, 'a'},
                                          {"list", no_argument, NULL, 'l'},
                                          {"for-vtest", no_argument, NULL, 't'},
                                          {"for-replay", no_argument, NULL, 'r'},
                                          {"steps-only", no_argument, NULL, 's'},
                                          {0}};
    MutateFlags flags = {0};
    for (int flag; (flag = cli_next_flag(argc, argv, "", known, help)) != -1;) {
        flags.classes = flag == 'c' ? optarg : flags.classes;
        flags.operators = flag == 'o' ? optarg : flags.operators;
        flags.diff = flag == 'd' ? optarg : flags.diff;
        flags.apply = flag == 'a' ? optarg : flags.apply;
        flags.lists |= flag == 'l';
        flags.is_for_vtest |= flag == 't';
        flags.is_for_replay |= flag == 'r';
        flags.only_counts |= flag == 's';
    }
    if (optind < argc)
        die_usage("%s: records come on standard input", argv[optind]);
    if (flags.lists + flags.is_for_vtest + flags.is_for_replay + flags.only_counts + (flags.apply != NULL) >
        1)
        die_usage("--list, --apply, --for-vtest, --for-replay and --steps-only: choose one");
    Reader *reader = reader_open(stdin, "standard input");
    mutate_filter(reader, stdout, &flags);
    reader_close(reader);
    return cli_finish();
}
