// cfparse: disassembles jars, folders and class files into records.
#include <unistd.h>

#include "base/cli.h"
#include "jar/unpack.h"
#include "options/discover.h"
#include "options/suggest.h"
#include "options/unmatched.h"

static const char help[] =
    "Usage: cfparse [OPTION-FLAGS] [--suggest [--all]] [--check-rules TABLE] [--no-resources] [FILE...]\n"
    "Write the options, classes and resources of a class path as records. FILE is a jar, a class\n"
    "file or a folder. Standard input is a jar, a class file or the output of `unzip -p`.\n"
    "\n" OPTION_FLAGS_HELP
    "  --suggest                    list the likeliest options, as a file for --options\n"
    "  --all                        with --suggest, the less likely ones too\n"
    "  --check-rules TABLE          only warn of the rules in a barrier table that name nothing here\n"
    "  --no-resources               keep only the classes and a manifest\n"
    "\n"
    "Exit status: 0 done, 1 bad input, 2 bad usage.\n";

int main(int argc, char **argv) {
    static const struct option flags[] = {OPTION_FLAG_ROWS,
                                          {"suggest", no_argument, NULL, 's'},
                                          {"all", no_argument, NULL, 'a'},
                                          {"check-rules", required_argument, NULL, 'c'},
                                          {"no-resources", no_argument, NULL, 'R'},
                                          {0}};
    static Arena arena;
    Options requested = {0};
    const char *rules = NULL;
    bool suggest = false, all = false, with_resources = true;
    for (int flag; (flag = cli_next_flag(argc, argv, "", flags, help)) != -1;) {
        if (option_flag_take(&arena, flag, optarg, &requested))
            continue;
        suggest |= flag == 's';
        all |= flag == 'a';
        rules = flag == 'c' ? optarg : rules;
        with_resources &= flag != 'R';
    }
    if (all && !suggest)
        die_usage("--all: it goes with --suggest");
    if (optind == argc && isatty(STDIN_FILENO))
        die_usage("no input: name a jar, or pipe one in");

    ClassPath path = optind < argc ? classpath_read(&arena, argv + optind, argc - optind, with_resources)
                                   : classpath_read(&arena, (char *[]){"-"}, 1, with_resources);
    if (rules) {
        warn_of_unmatched_rules(rules, &path);
    } else if (suggest) {
        options_suggest(&path, all, stdout);
    } else {
        Options options = options_discover(&arena, &path, &requested);
        jar_unpack(&path, &options, stdout);
    }
    return cli_finish();
}
