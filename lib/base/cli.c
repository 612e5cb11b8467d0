#include "base/cli.h"

#include <errno.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/diag.h"

// A filter frees its arenas after each class. Given back to the kernel, their pages would all fault again.
static void keep_freed_memory(void) {
    enum { KEPT_BYTES = 16 << 20 };
    mallopt(M_TRIM_THRESHOLD, KEPT_BYTES);
    mallopt(M_MMAP_THRESHOLD, KEPT_BYTES / 4);
}

int cli_next_flag(int argc, char **argv, const char *short_flags, const struct option *flags,
                  const char *help) {
    const char *slash = strrchr(argv[0], '/');
    diag_set_tool(slash ? slash + 1 : argv[0]);
    keep_freed_memory();
    opterr = 0;
    int flag = getopt_long(argc, argv, short_flags, flags, NULL);
    if (flag != '?')
        return flag;
    const char *word = argv[optind - 1];
    if (!strcmp(word, "--help"))
        fputs(help, stdout);
    else if (!strcmp(word, "--version"))
        printf("%s (vlift) %s\n", diag_tool(), VLIFT_VERSION);
    else
        die_usage("%s: unknown flag, or its value is missing", word);
    exit(cli_finish());
}

int cli_finish(void) {
    if (fflush(stdout) == 0 && !ferror(stdout))
        return 0;
    if (errno == EPIPE)
        exit(EXIT_BAD_INPUT);
    die("standard output: %s", strerror(errno));
}
