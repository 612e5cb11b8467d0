// vchanged: the first three stages of lifting, for the classes that an earlier lift does not have.
#include "base/cli.h"
#include "options/discover.h"
#include "options/flags.h"
#include "relift/relift.h"

static const char help[] =
    "Usage: vchanged [OPTION-FLAGS] [--since KEYS] [--keys FILE] [--kept FILE] [--owners FILE] FILE...\n"
    "Write the records of a class path that an earlier lift does not cover, ready for emit. Without\n"
    "--since they are those of `cfparse --no-resources | vblocks | liftbits`.\n"
    "\n" OPTION_FLAGS_HELP "  --since KEYS                 leave out the classes that have these keys\n"
    "  --keys FILE                  write the keys of all classes\n"
    "  --kept FILE                  list the entries that were left out, for jarpack --take\n"
    "  --owners FILE                write the records of the classes that declare options\n"
    "\n"
    "Exit status: 0 done, 1 bad input, 2 bad usage.\n";

int main(int argc, char **argv) {
    static const struct option flags[] = {OPTION_FLAG_ROWS,
                                          {"since", required_argument, NULL, 0},
                                          {"keys", required_argument, NULL, 1},
                                          {"kept", required_argument, NULL, 2},
                                          {"owners", required_argument, NULL, 3},
                                          {0}};
    static Arena arena;
    Options requested = {0};
    ReliftFiles files = {0};
    const char **paths[] = {&files.since, &files.keys, &files.kept, &files.owners};
    for (int flag; (flag = cli_next_flag(argc, argv, "", flags, help)) != -1;)
        if (!option_flag_take(&arena, flag, optarg, &requested))
            *paths[flag] = optarg;
    if (optind == argc)
        die_usage("no input: name a jar or a folder");
    ClassPath path = classpath_read(&arena, argv + optind, argc - optind, false);
    Options options = options_discover(&arena, &path, &requested);
    relift(&path, &options, &files, stdout);
    return cli_finish();
}
