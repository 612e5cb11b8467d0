// Options files.
#include "harness.h"
#include "options/flags.h"

void fuzz(const Sample *sample) {
    option_flags_parse(sample->arena, sample->bytes, sample->length, "sample", &(Options){0});
}
