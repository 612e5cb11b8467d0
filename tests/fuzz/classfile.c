// Class files. One that is accepted must survive its records, and its own assembly must be accepted too.
#include "classfile/classfile.h"
#include "harness.h"

typedef struct {
    Arena *arena;
    Buffer *bytes;
} Assembly;

static void read_again(void *argument) {
    const Assembly *assembly = argument;
    classfile_read(assembly->arena, assembly->bytes->bytes, assembly->bytes->length, "the assembled class");
}

void fuzz(const Sample *sample) {
    static Buffer bytes;
    Class *class = classfile_read(sample->arena, sample->bytes, sample->length, "sample");
    check_records_round_trip(class);
    buffer_clear(&bytes);
    classfile_write(class, &bytes);
    must_succeed(read_again, &(Assembly){sample->arena, &bytes});
}
