// What every command does with its arguments before and after its own job.
#ifndef VLIFT_BASE_CLI_H
#define VLIFT_BASE_CLI_H

#include <getopt.h>

// Like getopt_long, but it names the tool for messages, answers --help and --version, and dies on an
// unknown flag. `flags` ends with a zeroed row and need not list those two.
int cli_next_flag(int argc, char **argv, const char *short_flags, const struct option *flags,
                  const char *help);

// Flushes stdout and gives exit status 0; dies if the output could not be written.
int cli_finish(void);

#endif
