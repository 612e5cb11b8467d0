// Record streams, through the reader, the writer and the assembler.
#include "base/attempt.h"
#include "classfile/classfile.h"
#include "harness.h"
#include "ir/stream.h"

typedef struct {
    Reader *reader;
    Arena *arena;
} Stream;

static void read_all(void *argument) {
    static Buffer bytes;
    const Stream *stream = argument;
    for (Item item; reader_next(stream->reader, stream->arena, &item);) {
        if (item.kind != ITEM_CLASS)
            continue;
        check_records_round_trip(item.class);
        buffer_clear(&bytes);
        classfile_write(item.class, &bytes);
    }
}

void fuzz(const Sample *sample) {
    Stream stream = {reader_open(sample->file, "sample"), sample->arena};
    attempt(read_all, &stream);
    reader_close(stream.reader);
}
