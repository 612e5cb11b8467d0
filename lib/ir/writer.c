// Prints items as records.
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "ir/print.h"
#include "ir/resource.h"
#include "ir/stream.h"

enum { FLUSH_SIZE = 64 * 1024, PIPE_SIZE = 1024 * 1024, TEXT_PER_RECORD = 2000, HEX_PER_RECORD = 64 };

struct Writer {
    FILE *file;
    Buffer text;
};

static _Noreturn void fail_to_write(void) {
    if (errno == EPIPE) // the reader has gone, and says why if that is a fault
        exit(EXIT_BAD_INPUT);
    die("cannot write the records: %s", strerror(errno));
}

static void flush(Writer *writer) {
    if (fwrite(writer->text.bytes, 1, writer->text.length, writer->file) != writer->text.length)
        fail_to_write();
    buffer_clear(&writer->text);
}

static void put_notes(Buffer *out, const Notes *notes) {
    EACH (note, *notes) {
        print_kind(out, *note);
        print_end(out);
    }
}

static void put_member(Buffer *out, const char *kind, const Member *member, const Words *flag_words) {
    print_kind(out, kind);
    print_name(out, member->name);
    print_name(out, member->descriptor);
    print_flags(out, (unsigned)member->access, flag_words);
    print_end(out);
    if (member->constant_value) {
        print_kind(out, "value");
        print_constant(out, member->constant_value);
        print_end(out);
    }
    print_attributes(out, &member->attributes, false);
    put_notes(out, &member->notes);
    if (member->code)
        print_code(out, member->code);
}

// Nothing if the name is NULL.
static void put_named(Buffer *out, const char *kind, const char *name, Encoding encoding) {
    if (!name)
        return;
    print_kind(out, kind);
    print_encoded(out, name, encoding);
    print_end(out);
}

static void put_class(Buffer *out, const Class *class) {
    print_kind(out, "class");
    print_name(out, class->name);
    print_flags(out, (unsigned)class->access, &class_flag_words);
    buffer_printf(out, "\nversion %d %d\n%s", class->major_version, class->minor_version,
                  class->lifted ? "lifted\n" : "");
    put_named(out, "entry", class->entry_name, AS_BYTES);
    put_named(out, "extends", class->super_name, AS_JAVA);
    EACH (name, class->interfaces)
        put_named(out, "implements", *name, AS_JAVA);
    put_named(out, "source", class->source_file, AS_JAVA);
    print_attributes(out, &class->attributes, false);
    put_notes(out, &class->notes);
    EACH (field, class->fields)
        put_member(out, "field", field, &field_flag_words);
    EACH (method, class->methods)
        put_member(out, "method", method, &method_flag_words);
    print_kind(out, "endclass\n");
}

static void put_words(Buffer *out, const char *words) {
    Arena arena = {0};
    for (char *rest = arena_strdup(&arena, words); rest;) {
        print_encoded(out, strsep(&rest, WORD_SEPARATOR), AS_BYTES);
        if (rest)
            print_word(out, "and");
    }
    arena_free(&arena);
}

static void put_option(Buffer *out, const Option *option) {
    print_kind(out, "option");
    print_encoded(out, option->name, AS_BYTES);
    print_word(out, option_words.at[option->kind]);
    if (option->kind == OPTION_FIELD) {
        print_name(out, option->owner);
        print_name(out, option->target);
        print_name(out, option->descriptor);
    } else if (option->kind == OPTION_FLAG) {
        put_words(out, option->target);
    } else {
        print_encoded(out, option->target, AS_BYTES);
    }
    print_word(out, option->is_boolean ? "boolean" : "values");
    if (!option->is_boolean)
        EACH (value, option->values)
            print_encoded(out, *value, AS_BYTES);
    print_end(out);
}

// Each of these two prints one record, and gives the count of bytes in it.
static size_t put_hex(Buffer *out, const char *bytes, size_t left) {
    size_t length = left < HEX_PER_RECORD ? left : HEX_PER_RECORD;
    char digits[2 * HEX_PER_RECORD];
    for (size_t i = 0; i < 2 * length; i++)
        digits[i] = "0123456789abcdef"[(unsigned char)bytes[i / 2] >> (i % 2 ? 0 : 4) & 15];
    print_kind(out, "hex ");
    buffer_add(out, digits, 2 * length);
    print_end(out);
    return length;
}

static size_t put_text(Buffer *out, const char *bytes, size_t left) {
    size_t length = left < TEXT_PER_RECORD ? left : TEXT_PER_RECORD;
    const char *newline = memchr(bytes, '\n', length);
    if (newline)
        length = (size_t)(newline + 1 - bytes);
    print_kind(out, "text");
    print_quoted(out, bytes, length, AS_BYTES);
    print_end(out);
    return length;
}

static void put_resource(Writer *writer, const Resource *resource) {
    Buffer *out = &writer->text;
    put_named(out, "resource", resource->name, AS_BYTES);
    put_notes(out, &resource->notes);
    bool binary = resource->length && memchr(resource->bytes, 0, resource->length);
    for (size_t done = 0; done < resource->length;) {
        done += (binary ? put_hex : put_text)(out, resource->bytes + done, resource->length - done);
        if (out->length >= FLUSH_SIZE)
            flush(writer);
    }
    print_kind(out, "endresource\n");
}

Writer *writer_open(FILE *file) {
    Writer *writer = calloc(1, sizeof *writer);
    if (!writer)
        die("out of memory");
    writer->file = file;
    // With the usual pipe, which holds less than a large class, two stages take turns. Other files refuse
    // this.
    fcntl(fileno(file), F_SETPIPE_SZ, PIPE_SIZE);
    buffer_printf(&writer->text, "vlift-records %d\n", STREAM_VERSION);
    return writer;
}

void writer_put(Writer *writer, const Item *item) {
    switch (item->kind) {
    case ITEM_OPTION:
        put_option(&writer->text, item->option);
        break;
    case ITEM_CLASS:
        put_class(&writer->text, item->class);
        break;
    case ITEM_RESOURCE:
        put_resource(writer, item->resource);
        break;
    case ITEM_NOTE:
        print_kind(&writer->text, item->note);
        print_end(&writer->text);
        break;
    }
    if (writer->text.length >= FLUSH_SIZE)
        flush(writer);
}

void writer_close(Writer *writer) {
    print_kind(&writer->text, "end\n");
    flush(writer);
    if (fflush(writer->file) != 0)
        fail_to_write();
    buffer_free(&writer->text);
    free(writer);
}
