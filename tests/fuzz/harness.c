#include "harness.h"

#include <sanitizer/asan_interface.h>
#include <stdlib.h>
#include <string.h>

#include "base/attempt.h"
#include "formula/space.h"
#include "ir/stream.h"

// The linker sends arena allocations here (--wrap), so that AddressSanitizer sees where each one ends.
// NOLINTBEGIN(bugprone-reserved-identifier)
void *__real_arena_alloc(Arena *arena, size_t size);

void *__wrap_arena_alloc(Arena *arena, size_t size) {
    enum { GUARD = 16 };
    char *memory = __real_arena_alloc(arena, size + GUARD);
    ASAN_POISON_MEMORY_REGION(memory + size, GUARD);
    return memory;
}

char *__wrap_arena_strndup(Arena *arena, const char *text, size_t length) {
    char *copy = __wrap_arena_alloc(arena, length + 1);
    return length ? memcpy(copy, text, length) : copy;
}
// NOLINTEND(bugprone-reserved-identifier)

void must_succeed(void (*step)(void *), void *argument) {
    if (attempt(step, argument))
        return;
    __sanitizer_report_error_summary(diag_message());
    abort();
}

static char *records_of(Class *class) {
    char *text;
    size_t length;
    FILE *file = open_memstream(&text, &length);
    Writer *writer = writer_open(file);
    writer_put(writer, &(Item){ITEM_CLASS, .class = class});
    writer_close(writer);
    fclose(file);
    return text;
}

static void read_back(void *class) {
    char *first = records_of(class);
    FILE *file = fmemopen(first, strlen(first), "r");
    Reader *reader = reader_open(file, "the printed records");
    Item item;
    reader_next(reader, ((Class *)class)->arena, &item);
    char *second = records_of(item.class);
    if (strcmp(first, second) != 0)
        die("the records changed on their way through the reader");
    reader_close(reader);
    fclose(file);
    free(first);
    free(second);
}

void check_records_round_trip(Class *class) {
    must_succeed(read_back, class);
}

void use_sample_space(void) {
    static const char *booleans[] = {"false", "true"}, *levels[] = {"1", "2", "3"},
                      *modes[] = {"fast", "very slow"};
    static Arena arena;
    static Options options;
    if (options.count)
        return;
    for (int name = 'A'; name <= 'F'; name++)
        *PUSH(&arena, options) = (Option){OPTION_FLAG, arena_printf(&arena, "%c", name), "-x",
                                          .is_boolean = true, .values = {booleans, 2, 2}};
    *PUSH(&arena, options) = (Option){OPTION_ENV, "LEVEL", "LEVEL", .values = {levels, 3, 3}};
    *PUSH(&arena, options) = (Option){OPTION_ENV, "MODE", "MODE", .values = {modes, 2, 2}};
    space_open(&options);
}

static void run(void *sample) {
    fuzz(sample);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t length) {
    static FILE *sink;
    if (!sink)
        sink = fopen("/dev/null", "w");
    Arena arena = {0};
    char *bytes = __wrap_arena_strndup(&arena, (const char *)data, length);
    Sample sample = {bytes, length, fmemopen(bytes, length, "r"), sink, &arena};
    attempt(run, &sample);
    fclose(sample.file);
    arena_free(&arena);
    return 0;
}
