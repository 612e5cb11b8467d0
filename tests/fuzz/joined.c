// What cfparse takes on standard input: `unzip -p` output, a jar or a class file, with its manifest.
#include "harness.h"
#include "jar/input.h"
#include "jar/manifest.h"

void fuzz(const Sample *sample) {
    Input input = input_from_bytes(sample->arena, sample->bytes, sample->length, "sample");
    manifest_store(manifest_read(sample->arena, manifest_among(&input.entries)), &input.entries);
}
