// Reads the outline of a class file (JVMS 4.1): its header, fields and methods.
#include <string.h>

#include "base/attempt.h"
#include "classfile/classfile.h"
#include "classfile/decoder.h"
#include "ir/check.h"
#include "ir/limits.h"

typedef struct {
    Decoder decoder;
    Cursor cursor;
} Reading;

static void skip_attributes(Cursor *cursor) {
    for (int count = take_u2(cursor); count > 0; count--) {
        take_u2(cursor);
        take_attribute_body(cursor);
    }
}

static void skip_members(Cursor *cursor) {
    for (int count = take_u2(cursor); count > 0; count--) {
        take_bytes(cursor, 6);
        skip_attributes(cursor);
    }
}

static const char *take_name(Reading *reading, PoolTag tag) {
    return decode_text(&reading->decoder, take_u2(&reading->cursor), tag);
}

static void take_header(Reading *reading) {
    Decoder *decoder = &reading->decoder;
    Cursor *cursor = &reading->cursor;
    if (memcmp(take_bytes(cursor, MAGIC_SIZE).at, CLASS_MAGIC, MAGIC_SIZE) != 0)
        die("this is not a class file");
    Class *class = decoder->class = NEW(decoder->arena, Class);
    class->arena = decoder->arena;
    class->minor_version = take_u2(cursor);
    class->major_version = take_u2(cursor);
    if (class->major_version < FIRST_MAJOR_VERSION || class->major_version > MAX_U1)
        die("there is no class file version %d", class->major_version);
    decode_pool(decoder, cursor);
    class->access = take_u2(cursor);
    class->name = take_name(reading, POOL_CLASS);
    class->super_name = decode_optional_text(decoder, take_u2(cursor), POOL_CLASS);
    for (int count = take_u2(cursor); count > 0; count--)
        *PUSH(decoder->arena, class->interfaces) = take_name(reading, POOL_CLASS);
}

static void take_member(Reading *reading, Member *member, AttributeOwner owner) {
    Decoder *decoder = &reading->decoder;
    decoder->member = member;
    member->access = take_u2(&reading->cursor);
    member->name = take_name(reading, POOL_UTF8);
    member->descriptor = take_name(reading, POOL_UTF8);
    if (owner == ON_METHOD && !is_method_descriptor(member->descriptor))
        die("this is not a method descriptor");
    if (owner == ON_METHOD && !strcmp(member->name, "<clinit>")) // JVMS 2.9.2: static whatever it says
        member->access = (member->access | ACC_STATIC) & ~(ACC_ABSTRACT | ACC_NATIVE);
    for (int count = take_u2(&reading->cursor); count > 0; count--) {
        const char *name = take_name(reading, POOL_UTF8);
        Cursor body = take_attribute_body(&reading->cursor);
        if (owner == ON_METHOD && !strcmp(name, "Code")) {
            member->code = decode_code(decoder, body);
        } else if (owner == ON_FIELD && !strcmp(name, "ConstantValue")) {
            member->constant_value = NEW(decoder->arena, Constant);
            *member->constant_value = decode_constant(decoder, take_u2(&body));
        } else {
            decode_attribute(decoder, name, body, &member->attributes, owner);
        }
    }
    decoder->member = NULL;
}

static void take_members(Reading *reading, Members *members, AttributeOwner owner) {
    for (int count = take_u2(&reading->cursor); count > 0; count--)
        take_member(reading, PUSH(reading->decoder.arena, *members), owner);
}

static void take_bootstraps(Decoder *decoder, Cursor table) {
    for (int count = take_u2(&table); count > 0; count--) {
        *PUSH(&decoder->scratch, decoder->bootstraps) = table;
        take_u2(&table);
        take_bytes(&table, 2 * (size_t)take_u2(&table));
    }
}

static void take_class_attributes(Reading *reading) {
    Decoder *decoder = &reading->decoder;
    Class *class = decoder->class;
    for (int count = take_u2(&reading->cursor); count > 0; count--) {
        const char *name = take_name(reading, POOL_UTF8);
        Cursor body = take_attribute_body(&reading->cursor);
        if (!strcmp(name, "BootstrapMethods"))
            take_bootstraps(decoder, body);
        else if (!strcmp(name, "SourceFile"))
            class->source_file = decode_text(decoder, take_u2(&body), POOL_UTF8);
        else if (!strcmp(name, LIFTED_ATTRIBUTE))
            class->lifted = true;
        else
            decode_attribute(decoder, name, body, &class->attributes, ON_CLASS);
    }
}

// The class's own attributes come last, but the code needs the bootstrap methods among them.
static void take_class(void *argument) {
    Reading *reading = argument;
    take_header(reading);
    Cursor members = reading->cursor;
    skip_members(&reading->cursor);
    skip_members(&reading->cursor);
    take_class_attributes(reading);
    if (reading->cursor.at != reading->cursor.end)
        die("%td bytes follow the end of the class", reading->cursor.end - reading->cursor.at);
    reading->cursor = members;
    take_members(reading, &reading->decoder.class->fields, ON_FIELD);
    take_members(reading, &reading->decoder.class->methods, ON_METHOD);
}

static void name_the_member(void *argument) {
    const Decoder *decoder = argument;
    die_on_line(0, decoder->member ? decoder->class : NULL, decoder->member, diag_message());
}

static void check(void *class) {
    class_check(class);
}

static Reading start_reading(Arena *arena, const void *bytes, size_t length) {
    const uint8_t *first = length ? bytes : "";
    return (Reading){{.arena = arena}, {first, first + length}};
}

Class *classfile_read(Arena *arena, const void *bytes, size_t length, const char *place) {
    Reading reading = start_reading(arena, bytes, length);
    bool read = attempt(take_class, &reading);
    arena_free(&reading.decoder.scratch);
    if (!read)
        attempt(name_the_member, &reading.decoder);
    if (!read || !attempt(check, reading.decoder.class))
        die_again(place);
    return reading.decoder.class;
}

static void take_outline(void *argument) {
    Reading *reading = argument;
    take_header(reading);
    skip_members(&reading->cursor);
    skip_members(&reading->cursor);
    skip_attributes(&reading->cursor);
}

ClassOutline classfile_outline(Arena *arena, const void *bytes, size_t length) {
    Arena names = {0};
    Reading reading = start_reading(&names, bytes, length);
    ClassOutline outline = {0};
    if (attempt(take_outline, &reading)) {
        const Class *class = reading.decoder.class;
        outline = (ClassOutline){arena_strdup(arena, class->name), class->major_version,
                                 length - (size_t)(reading.cursor.end - reading.cursor.at), false};
    } else {
        const Decoder *decoder = &reading.decoder;
        outline.major_version = decoder->pool ? decoder->class->major_version : 0;
        outline.cut = !strcmp(diag_message(), ENDS_EARLY) && decoder->pool && decoder->pool_count > 1 &&
                      decoder->pool[1].tag;
    }
    arena_free(&reading.decoder.scratch);
    arena_free(&names);
    return outline;
}

typedef struct {
    Reading reading;
    MemberRefs *found;
} Search;

static void take_references(void *argument) {
    Search *search = argument;
    Decoder *decoder = &search->reading.decoder;
    take_header(&search->reading);
    for (int index = 1; index < decoder->pool_count; index++)
        if (decoder->pool[index].tag >= POOL_FIELD && decoder->pool[index].tag <= POOL_INTERFACE_METHOD)
            *PUSH(decoder->arena, *search->found) = decode_member(decoder, index);
}

bool classfile_references(Arena *arena, const void *bytes, size_t length, MemberRefs *found) {
    Search search = {start_reading(arena, bytes, length), found};
    bool read = attempt(take_references, &search);
    arena_free(&search.reading.decoder.scratch);
    return read;
}
