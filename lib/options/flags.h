// The flags that name options, for every command that takes them.
#ifndef VLIFT_OPTIONS_FLAGS_H
#define VLIFT_OPTIONS_FLAGS_H

#include <getopt.h>

#include "base/option.h"

// The flag of each OptionKind is OPTION_FLAG_FIRST plus that kind.
enum { OPTION_FLAG_FIRST = 0x1000, OPTION_FLAG_FILE = OPTION_FLAG_FIRST + OPTION_SWITCH + 1 };

// Rows for a command's table of flags.
// clang-format off
#define OPTION_FLAG_ROWS                                                                                     \
    {"option", required_argument, NULL, OPTION_FLAG_FIRST + OPTION_FIELD},                                   \
    {"property", required_argument, NULL, OPTION_FLAG_FIRST + OPTION_PROPERTY},                              \
    {"env", required_argument, NULL, OPTION_FLAG_FIRST + OPTION_ENV},                                        \
    {"flag", required_argument, NULL, OPTION_FLAG_FIRST + OPTION_FLAG},                                      \
    {"arg", required_argument, NULL, OPTION_FLAG_FIRST + OPTION_ARGUMENT},                                   \
    {"setting", required_argument, NULL, OPTION_FLAG_FIRST + OPTION_SETTING},                                \
    {"switch", required_argument, NULL, OPTION_FLAG_FIRST + OPTION_SWITCH},                                  \
    {"options", required_argument, NULL, OPTION_FLAG_FILE}
// clang-format on

#define OPTION_FLAGS_HELP                                                                                    \
    "  --option pkg.Class.FIELD[=V1,V2,...]\n"                                                               \
    "                               a boolean, enum, numeric or String field is an option\n"                 \
    "  --property NAME=V1,V2,...    a system property takes each value\n"                                    \
    "  --env NAME=V1,V2,...         an environment variable takes each value\n"                              \
    "  --flag NAME=ARG              ARG is put first when NAME is on; repeat it for more words\n"            \
    "  --arg NAME=V1,V2,...         {NAME} in the program's arguments takes each value\n"                    \
    "  --setting FILE:KEY=V1,V2,... a key of a properties file or resource takes each value\n"               \
    "  --switch pkg.Class.method[=NAME,...]\n"                                                               \
    "                               a method such as isEnabled answers with the option that it is asked "    \
    "for\n"                                                                                                  \
    "  --options FILE               read such flags from FILE\n"

// Adds what the flag asks for; false if it is none of those rows. A field is not looked up yet: it has
// only its `name`, as it was typed, and any values.
bool option_flag_take(Arena *arena, int flag, const char *argument, Options *requested);

// Adds the flags in the contents of an options file.
void option_flags_parse(Arena *arena, const char *bytes, size_t length, const char *file_name,
                        Options *requested);

#endif
