// jarpack: assembles records into a jar.
#include <string.h>
#include <unistd.h>

#include "base/cli.h"
#include "base/diag.h"
#include "jar/pack.h"

static const char help[] =
    "Usage: jarpack [-o FILE] [--main CLASS] [--model FILE] [--resources JAR] [--bare] [--store]\n"
    "               [--from JAR --take FILE]\n"
    "Assemble the records on standard input into a jar. A lifted program also gets its options,\n"
    "the launcher and the runtime.\n"
    "\n"
    "  -o, --output FILE  write FILE, replacing it only on success (default: standard output)\n"
    "  --main CLASS       the program's main class (default: the manifest's)\n"
    "  --model FILE       the valid configurations, to be stored in the jar\n"
    "  --resources JAR    add JAR's resources, which `unzip -p` loses\n"
    "  --bare             leave out the launcher and the runtime\n"
    "  --store            do not compress\n"
    "  --from JAR         an earlier jar, for --take\n"
    "  --take FILE        add that jar's entries with these names, one a line\n"
    "\n"
    "Exit status: 0 done, 1 bad input, 2 bad usage.\n";

int main(int argc, char **argv) {
    static const struct option flags[] = {{"output", required_argument, NULL, 'o'},
                                          {"main", required_argument, NULL, 'm'},
                                          {"model", required_argument, NULL, 'M'},
                                          {"resources", required_argument, NULL, 'r'},
                                          {"from", required_argument, NULL, 'f'},
                                          {"take", required_argument, NULL, 't'},
                                          {"bare", no_argument, NULL, 'b'},
                                          {"store", no_argument, NULL, 's'},
                                          {0}};
    PackSettings settings = {0};
    for (int flag; (flag = cli_next_flag(argc, argv, "o:", flags, help)) != -1;) {
        if (flag == 'o')
            settings.output = strcmp(optarg, "-") ? optarg : NULL;
        else if (flag == 'm')
            settings.main_class = optarg;
        else if (flag == 'M')
            settings.model = optarg;
        else if (flag == 'r')
            settings.resources = optarg;
        else if (flag == 'f')
            settings.from = optarg;
        else if (flag == 't')
            settings.take = optarg;
        settings.bare |= flag == 'b';
        settings.store |= flag == 's';
    }
    if (optind < argc)
        die_usage("%s: records are read from standard input", argv[optind]);
    if (!settings.from != !settings.take)
        die_usage("--from and --take: each needs the other");
    if (settings.main_class && (!*settings.main_class || strpbrk(settings.main_class, "\r\n")))
        die_usage("--main: this is no class name");
    if (!settings.output && isatty(STDOUT_FILENO))
        die_usage("standard output is a terminal; redirect it, or give -o FILE");
    jar_pack(stdin, "standard input", &settings);
    return cli_finish();
}
