// Writes the outline of a class file (JVMS 4.1): its header, fields and methods.
#include "base/attempt.h"
#include "classfile/classfile.h"
#include "classfile/encoder.h"
#include "ir/limits.h"
#include "ir/stream.h"

static void enter_loaded_constants(Encoder *encoder, const Code *code) {
    EACH (insn, code->insns)
        if (insn->op == OP_LDC && insn->constant.kind <= CONST_CLASS && !constant_is_wide(&insn->constant))
            pool_constant(encoder, &insn->constant);
}

// The short ldc reaches only the first 255 entries. The longest method needs it most, to stay in its limit.
static void reserve_low_indexes(Encoder *encoder) {
    const Code *longest = NULL;
    EACH (method, encoder->class->methods)
        if (method->code && (!longest || method->code->insns.count > longest->insns.count))
            longest = method->code;
    if (longest)
        enter_loaded_constants(encoder, longest);
    EACH (method, encoder->class->methods)
        if (method->code && method->code != longest && encoder->pool_count <= MAX_U1)
            enter_loaded_constants(encoder, method->code);
}

static void put_text(Encoder *encoder, PoolTag tag, const char *text) {
    put_u2(&encoder->body, pool_text(encoder, tag, text));
}

static void put_member(Encoder *encoder, const Member *member) {
    encoder->member = member;
    put_u2(&encoder->body, member->access);
    put_text(encoder, POOL_UTF8, member->name);
    put_text(encoder, POOL_UTF8, member->descriptor);
    Count attributes = count_open(encoder, 2);
    if (member->constant_value) {
        size_t position = attribute_open(encoder, "ConstantValue", &attributes);
        put_u2(&encoder->body, pool_constant(encoder, member->constant_value));
        attribute_close(encoder, position);
    }
    if (member->code) {
        size_t position = attribute_open(encoder, "Code", &attributes);
        encode_code(encoder);
        attribute_close(encoder, position);
    }
    encode_attributes(encoder, &member->attributes, &attributes);
    count_close(encoder, attributes, "attributes");
    encoder->member = NULL;
}

static void put_count(Encoder *encoder, int value, const char *what) {
    Count count = count_open(encoder, 2);
    count.value = value;
    count_close(encoder, count, what);
}

static void put_members(Encoder *encoder, const Members *members, const char *what) {
    put_count(encoder, members->count, what);
    EACH (member, *members)
        put_member(encoder, member);
}

static void put_class_attributes(Encoder *encoder) {
    const Class *class = encoder->class;
    Count attributes = count_open(encoder, 2);
    if (class->source_file) {
        size_t position = attribute_open(encoder, "SourceFile", &attributes);
        put_text(encoder, POOL_UTF8, class->source_file);
        attribute_close(encoder, position);
    }
    encode_attributes(encoder, &class->attributes, &attributes);
    if (encoder->bootstraps.length) {
        size_t position = attribute_open(encoder, "BootstrapMethods", &attributes);
        put_count(encoder, (int)encoder->bootstrap_numbers.count, "bootstrap methods");
        buffer_add(&encoder->body, encoder->bootstraps.bytes, encoder->bootstraps.length);
        attribute_close(encoder, position);
    }
    if (class->lifted)
        attribute_close(encoder, attribute_open(encoder, LIFTED_ATTRIBUTE, &attributes));
    count_close(encoder, attributes, "attributes");
}

static void encode_class(void *argument) {
    Encoder *encoder = argument;
    const Class *class = encoder->class;
    encoder->texts.arena = encoder->entries.arena = encoder->bootstrap_numbers.arena = &encoder->scratch;
    encoder->pool_count = 1;
    reserve_low_indexes(encoder);
    put_u2(&encoder->body, class->access);
    put_text(encoder, POOL_CLASS, class->name);
    put_text(encoder, POOL_CLASS, class->super_name);
    put_count(encoder, class->interfaces.count, "interfaces");
    EACH (name, class->interfaces)
        put_text(encoder, POOL_CLASS, *name);
    put_members(encoder, &class->fields, "fields");
    put_members(encoder, &class->methods, "methods");
    put_class_attributes(encoder);
    pool_finish(encoder);
    if (encoder->pool_count > MAX_U2 && !encoder->sizing_pool)
        die_at(class, NULL, NULL, "the constant pool needs %d entries, over the limit of %d",
               encoder->pool_count, MAX_U2);
}

// Frees the encoder before it passes on a failure, since the caller may trap that and live on.
static void finish(Encoder *encoder, bool succeeded) {
    arena_free(&encoder->scratch);
    buffer_free(&encoder->body);
    buffer_free(&encoder->pool);
    buffer_free(&encoder->bootstraps);
    if (!succeeded)
        die_again(NULL);
}

void classfile_write(const Class *class, Buffer *out) {
    Encoder encoder = {.class = class};
    bool succeeded = attempt(encode_class, &encoder);
    if (succeeded) {
        buffer_add(out, CLASS_MAGIC, MAGIC_SIZE);
        put_u2(out, class->minor_version);
        put_u2(out, class->major_version);
        put_u2(out, encoder.pool_count);
        buffer_add(out, encoder.pool.bytes, encoder.pool.length);
        buffer_add(out, encoder.body.bytes, encoder.body.length);
    }
    finish(&encoder, succeeded);
}

bool classfile_pool_fits(const Class *class) {
    Encoder encoder = {.class = class, .sizing_pool = true};
    finish(&encoder, attempt(encode_class, &encoder));
    return encoder.pool_count <= MAX_U2;
}
