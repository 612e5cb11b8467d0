// Feature models: DIMACS, UVL, XML, and text with one formula a line.
#include "formula/model.h"
#include "harness.h"

void fuzz(const Sample *sample) {
    use_sample_space();
    bdd_delref(model_parse(sample->bytes, sample->length, "sample"));
}
