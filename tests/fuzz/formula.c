// Formulas, and lists that name one configuration.
#include "base/attempt.h"
#include "formula/parse.h"
#include "harness.h"

static void parse_list(void *text) {
    bdd_delref(configuration_parse(text, "sample"));
}

void fuzz(const Sample *sample) {
    use_sample_space();
    attempt(parse_list, (void *)sample->bytes);
    bdd_delref(formula_parse(sample->bytes, "sample"));
}
