// Usage: make-plan FOLDER COUNT. Writes the plan of a run over so many boolean options, which no class
// declares.
#include <stdlib.h>

#include "run/exchange.h"

int main(int argc, char **argv) {
    if (argc != 3)
        die("usage: make-plan FOLDER COUNT");
    static Arena arena;
    Options options = {0};
    for (long i = 0; i < strtol(argv[2], NULL, 10); i++) {
        const char *name = arena_printf(&arena, "O%ld", i);
        Option option = {.kind = OPTION_FIELD,
                         .name = name,
                         .target = name,
                         .owner = "Absent",
                         .descriptor = "Z",
                         .is_boolean = true};
        *PUSH(&arena, option.values) = "false";
        *PUSH(&arena, option.values) = "true";
        *PUSH(&arena, options) = option;
    }
    space_open(&options);
    plan_write(argv[1], &(Plan){options, .live = space_all(), .lead = space_pick(space_all())});
    return 0;
}
