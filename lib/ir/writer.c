// Prints items as records. Every add_ function puts a space before its word.
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "ir/attribute.h"
#include "ir/frames.h"
#include "ir/resource.h"
#include "ir/stream.h"
#include "ir/text.h"
#include "ir/words.h"

enum { FLUSH_SIZE = 64 * 1024, TEXT_PER_RECORD = 2000, HEX_PER_RECORD = 64 };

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

// These are short and many, so the usual case makes no call.
static inline void add_short(Buffer *out, char first, const char *text) {
    enum { ROOM = 32 };
    if (out->length + ROOM + 2 < out->capacity) {
        char *at = out->bytes + out->length, *limit = at + ROOM;
        for (*at++ = first; *text && at < limit;)
            *at++ = *text++;
        *at = '\0';
        out->length = (size_t)(at - out->bytes);
    } else {
        buffer_add_char(out, first);
    }
    if (*text)
        buffer_add_text(out, text);
}

static void start(Buffer *out, const char *kind) {
    add_short(out, kind[0], kind + 1);
}

static void finish(Buffer *out) {
    add_short(out, '\n', "");
}

static void add_word(Buffer *out, const char *word) {
    add_short(out, ' ', word);
}

static void add_encoded(Buffer *out, const char *name, Encoding encoding) {
    add_word(out, "");
    text_add_name(out, name, encoding);
}

static void add_name(Buffer *out, const char *name) {
    if (name)
        add_encoded(out, name, AS_JAVA);
    else
        add_word(out, "-");
}

static void add_quoted(Buffer *out, const char *bytes, size_t length, Encoding encoding) {
    add_word(out, "");
    text_add_quoted(out, bytes, length, encoding);
}

// `prefix` is one character, or 0 for none.
static void add_prefixed(Buffer *out, char prefix, int64_t number) {
    char digits[24], *at = digits + sizeof digits - 1;
    *at = '\0';
    uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number;
    do {
        *--at = (char)('0' + rest % 10);
    } while (rest /= 10);
    if (number < 0)
        *--at = '-';
    if (prefix)
        *--at = prefix;
    add_word(out, at);
}

static void add_number(Buffer *out, int64_t number) {
    add_prefixed(out, 0, number);
}

static void add_label(Buffer *out, Label label) {
    add_prefixed(out, 'L', label);
}

static void add_flags(Buffer *out, unsigned flags, const Words *words) {
    for (int bit = 0; flags >> bit; bit++) {
        if (!(flags >> bit & 1))
            continue;
        if (bit < words->count && words->at[bit])
            add_word(out, words->at[bit]);
        else
            buffer_printf(out, " 0x%x", 1U << bit);
    }
}

// The fewest digits that read back as the same bits.
static void add_real(Buffer *out, const Constant *constant) {
    bool single = constant->kind == CONST_FLOAT;
    uint32_t low_bits = (uint32_t)constant->bits;
    float narrow;
    double value;
    memcpy(&narrow, &low_bits, sizeof narrow);
    memcpy(&value, &constant->bits, sizeof value);
    if (single)
        value = narrow;
    if (isnan(value)) {
        buffer_printf(out, " nan:0x%" PRIx64, single ? low_bits : (uint64_t)constant->bits);
        return;
    }
    char text[32];
    for (int digits = single ? 6 : 15;; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        if ((single ? strtof(text, NULL) : strtod(text, NULL)) == value)
            break;
    }
    add_word(out, text);
}

static void add_reference(Buffer *out, const MemberRef *member, bool interface_implied) {
    add_name(out, member->owner);
    add_name(out, member->name);
    add_name(out, member->descriptor);
    if (member->on_interface && !interface_implied)
        add_word(out, "interface");
}

static void add_constant(Buffer *out, const Constant *constant);

static void add_dynamic(Buffer *out, const Dynamic *dynamic) {
    add_name(out, dynamic->name);
    add_name(out, dynamic->descriptor);
    add_constant(out, &dynamic->bootstrap);
    add_word(out, "{");
    EACH (argument, dynamic->arguments)
        add_constant(out, argument);
    add_word(out, "}");
}

static void add_constant_value(Buffer *out, const Constant *constant) {
    switch (constant->kind) {
    case CONST_INT:
    case CONST_LONG:
        add_number(out, constant->bits);
        break;
    case CONST_FLOAT:
    case CONST_DOUBLE:
        add_real(out, constant);
        break;
    case CONST_STRING:
        add_quoted(out, constant->text, strlen(constant->text), AS_JAVA);
        break;
    case CONST_CLASS:
    case CONST_METHOD_TYPE:
        add_name(out, constant->text);
        break;
    case CONST_HANDLE:
        add_word(out, handle_words.at[constant->handle_kind]);
        add_reference(out, constant->member, constant->handle_kind == HANDLE_INVOKE_INTERFACE);
        break;
    case CONST_DYNAMIC:
        add_dynamic(out, constant->dynamic);
        break;
    }
}

static void add_constant(Buffer *out, const Constant *constant) {
    add_word(out, constant_words.at[constant->kind]);
    add_constant_value(out, constant);
}

static void put_attributes(Buffer *out, const Attributes *attributes, bool nested);

static void add_atom(Buffer *out, const Atom *atom) {
    switch (atom->kind) {
    case ATOM_U1:
    case ATOM_U2:
        add_number(out, atom->number);
        break;
    case ATOM_FLAGS:
        buffer_printf(out, " 0x%x", (unsigned)atom->number);
        break;
    case ATOM_STRING:
        if (atom->text)
            add_quoted(out, atom->text, strlen(atom->text), AS_JAVA);
        else
            add_name(out, NULL);
        break;
    case ATOM_NAME:
    case ATOM_CLASS:
    case ATOM_MODULE:
    case ATOM_PACKAGE:
    case ATOM_NAME_AND_TYPE:
        add_name(out, atom->text);
        if (atom->descriptor)
            add_name(out, atom->descriptor);
        break;
    case ATOM_INT:
    case ATOM_FLOAT:
    case ATOM_LONG:
    case ATOM_DOUBLE:
        add_constant_value(out, &atom->constant);
        break;
    case ATOM_LABEL:
    case ATOM_END_LABEL:
        add_label(out, atom->number);
        break;
    case ATOM_BYTES:
        add_quoted(out, atom->text, (size_t)atom->number, AS_BYTES);
        break;
    case ATOM_LIST:
    case ATOM_SHORT_LIST:
    case ATOM_END:
        add_word(out, atom->kind == ATOM_END ? "}" : "{");
        break;
    case ATOM_VALUE:
    case ATOM_TARGET:
        add_word(out, atom->text);
        break;
    case ATOM_ATTRIBUTES:
        add_word(out, "{");
        put_attributes(out, &atom->attributes, true);
        add_word(out, "}");
        break;
    }
}

// A record for each row; those of a record component run on within the component's own.
static void put_attributes(Buffer *out, const Attributes *attributes, bool nested) {
    EACH (each, *attributes) {
        const Attribute *attribute = *each;
        for (int i = 0; i == 0 || i < attribute->rows.count; i++) {
            (nested ? add_word : start)(out, attribute->kind->keyword);
            if (attribute->kind == opaque_attribute)
                add_name(out, attribute->name);
            if (!attribute->rows.count)
                add_word(out, "{}");
            else
                EACH (atom, attribute->rows.at[i])
                    add_atom(out, atom);
            if (!nested)
                finish(out);
        }
    }
}

static void add_types(Buffer *out, const FrameTypes *types) {
    for (int i = 0, run; i < types->count; i += run) {
        const FrameType *type = &types->at[i];
        for (run = 1; i + run < types->count && frame_type_equal(type, type + run);)
            run++;
        if (type->tag != TYPE_OBJECT)
            add_word(out, frame_type_words.at[type->tag]);
        else if (words_find(&frame_type_words, type->name) >= 0)
            add_quoted(out, type->name, strlen(type->name), AS_JAVA);
        else
            add_name(out, type->name);
        if (type->tag == TYPE_UNINITIALIZED)
            add_label(out, type->made_at);
        if (run > 1)
            add_prefixed(out, '*', run);
    }
}

static bool same_types(const FrameTypes *a, const FrameTypes *b) {
    if (a->count != b->count)
        return false;
    for (int i = 0; a->at != b->at && i < a->count; i++)
        if (!frame_type_equal(&a->at[i], &b->at[i]))
            return false;
    return true;
}

static void add_frame(Buffer *out, const Frame *frame, const Frame *previous) {
    if (previous && frame->locals.count && same_types(&frame->locals, &previous->locals))
        add_word(out, "=");
    else
        add_types(out, &frame->locals);
    if (frame->stack.count)
        add_word(out, "|");
    add_types(out, &frame->stack);
}

static void add_operands(Buffer *out, const Insn *insn) {
    switch (opcodes[insn->op].form) {
    case FORM_BYTE:
    case FORM_SHORT:
    case FORM_LOCAL:
        add_number(out, insn->number);
        break;
    case FORM_INCREMENT:
        add_number(out, insn->number);
        add_number(out, insn->amount);
        break;
    case FORM_CONSTANT:
        add_constant(out, &insn->constant);
        break;
    case FORM_LABEL:
        add_label(out, insn->label);
        break;
    case FORM_SWITCH:
        EACH (branch, insn->table->cases) {
            add_number(out, branch->key);
            add_label(out, branch->target);
        }
        add_word(out, "default");
        add_label(out, insn->table->otherwise);
        break;
    case FORM_FIELD:
    case FORM_METHOD:
        add_reference(out, insn->member, insn->op == OP_INVOKEINTERFACE);
        break;
    case FORM_DYNAMIC:
        add_dynamic(out, insn->dynamic);
        break;
    case FORM_CLASS:
        add_name(out, insn->class_name);
        break;
    case FORM_ARRAY_TYPE:
        add_word(out, array_type_words.at[insn->number]);
        break;
    case FORM_DIMENSIONS:
        add_name(out, insn->class_name);
        add_number(out, insn->number);
        break;
    default:
        break;
    }
}

static void add_vblock(Buffer *out, const VBlockHead *head) {
    add_number(out, head->number);
    add_word(out, "depth");
    add_number(out, head->depth);
    if (head->loop_last >= 0) {
        add_word(out, "loop");
        add_number(out, head->loop_last);
    }
}

static void put_insn(Buffer *out, const Insn *insn, const Frame *previous_frame) {
    const OpcodeInfo *info = &opcodes[insn->op];
    if (info->form != FORM_PSEUDO)
        start(out, "op ");
    start(out, insn->op == OP_NOTE ? insn->note : info->mnemonic);
    if (insn->op == OP_LABEL)
        add_label(out, insn->label);
    else if (insn->op == OP_LINE || insn->op == OP_WITHIN)
        add_number(out, insn->number);
    else if (insn->op == OP_FRAME)
        add_frame(out, insn->frame, previous_frame);
    else if (insn->op == OP_VBLOCK)
        add_vblock(out, &insn->vblock);
    else
        add_operands(out, insn);
    if (info->form != FORM_PSEUDO)
        add_flags(out, insn->marks, &mark_words);
    finish(out);
}

static void put_code(Buffer *out, const Code *code) {
    start(out, "code stack");
    add_number(out, code->max_stack);
    add_word(out, "locals");
    add_number(out, code->max_locals);
    finish(out);
    const Frame *previous_frame = NULL;
    EACH (insn, code->insns) {
        put_insn(out, insn, previous_frame);
        if (insn->op == OP_FRAME)
            previous_frame = insn->frame;
    }
    EACH (handler, code->handlers) {
        start(out, "catch");
        add_label(out, handler->from);
        add_label(out, handler->to);
        add_label(out, handler->target);
        add_name(out, handler->catches);
        finish(out);
    }
    put_attributes(out, &code->attributes, false);
}

static void put_notes(Buffer *out, const Notes *notes) {
    EACH (note, *notes) {
        start(out, *note);
        finish(out);
    }
}

static void put_member(Buffer *out, const char *kind, const Member *member, const Words *flag_words) {
    start(out, kind);
    add_name(out, member->name);
    add_name(out, member->descriptor);
    add_flags(out, (unsigned)member->access, flag_words);
    finish(out);
    if (member->constant_value) {
        start(out, "value");
        add_constant(out, member->constant_value);
        finish(out);
    }
    put_attributes(out, &member->attributes, false);
    put_notes(out, &member->notes);
    if (member->code)
        put_code(out, member->code);
}

// Nothing if the name is NULL.
static void put_named(Buffer *out, const char *kind, const char *name, Encoding encoding) {
    if (!name)
        return;
    start(out, kind);
    add_encoded(out, name, encoding);
    finish(out);
}

static void put_class(Buffer *out, const Class *class) {
    start(out, "class");
    add_name(out, class->name);
    add_flags(out, (unsigned)class->access, &class_flag_words);
    buffer_printf(out, "\nversion %d %d\n%s", class->major_version, class->minor_version,
                  class->lifted ? "lifted\n" : "");
    put_named(out, "entry", class->entry_name, AS_BYTES);
    put_named(out, "extends", class->super_name, AS_JAVA);
    EACH (name, class->interfaces)
        put_named(out, "implements", *name, AS_JAVA);
    put_named(out, "source", class->source_file, AS_JAVA);
    put_attributes(out, &class->attributes, false);
    put_notes(out, &class->notes);
    EACH (field, class->fields)
        put_member(out, "field", field, &field_flag_words);
    EACH (method, class->methods)
        put_member(out, "method", method, &method_flag_words);
    start(out, "endclass\n");
}

static void put_option(Buffer *out, const Option *option) {
    start(out, "option");
    add_encoded(out, option->name, AS_BYTES);
    add_word(out, option_words.at[option->kind]);
    if (option->kind == OPTION_FIELD) {
        add_name(out, option->owner);
        add_name(out, option->target);
        add_name(out, option->descriptor);
    } else {
        add_encoded(out, option->target, AS_BYTES);
    }
    add_word(out, option->is_boolean ? "boolean" : "values");
    if (!option->is_boolean)
        EACH (value, option->values)
            add_encoded(out, *value, AS_BYTES);
    finish(out);
}

// Each of these two prints one record, and gives the count of bytes in it.
static size_t put_hex(Buffer *out, const char *bytes, size_t left) {
    size_t length = left < HEX_PER_RECORD ? left : HEX_PER_RECORD;
    char digits[2 * HEX_PER_RECORD];
    for (size_t i = 0; i < 2 * length; i++)
        digits[i] = "0123456789abcdef"[(unsigned char)bytes[i / 2] >> (i % 2 ? 0 : 4) & 15];
    start(out, "hex ");
    buffer_add(out, digits, 2 * length);
    finish(out);
    return length;
}

static size_t put_text(Buffer *out, const char *bytes, size_t left) {
    size_t length = left < TEXT_PER_RECORD ? left : TEXT_PER_RECORD;
    const char *newline = memchr(bytes, '\n', length);
    if (newline)
        length = (size_t)(newline + 1 - bytes);
    start(out, "text");
    add_quoted(out, bytes, length, AS_BYTES);
    finish(out);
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
    start(out, "endresource\n");
}

Writer *writer_open(FILE *file) {
    Writer *writer = calloc(1, sizeof *writer);
    if (!writer)
        die("out of memory");
    writer->file = file;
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
        start(&writer->text, item->note);
        finish(&writer->text);
        break;
    }
    if (writer->text.length >= FLUSH_SIZE)
        flush(writer);
}

void writer_close(Writer *writer) {
    start(&writer->text, "end\n");
    flush(writer);
    if (fflush(writer->file) != 0)
        fail_to_write();
    buffer_free(&writer->text);
    free(writer);
}
