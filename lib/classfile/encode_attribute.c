// Writes the frame of any attribute, and the contents of those that stages only carry along.
#include "classfile/encoder.h"
#include "ir/stream.h"

Count count_open(Encoder *encoder, int size) {
    put_number(&encoder->body, 0, size);
    return (Count){encoder->body.length - (size_t)size, size, 0};
}

void count_close(Encoder *encoder, Count count, const char *what) {
    int limit = (1 << 8 * count.size) - 1;
    if (count.size && count.value > limit && !encoder->sizing_pool)
        die_at(encoder->class, encoder->member, NULL, "there are %d %s, over the limit of %d", count.value,
               what, limit);
    patch_number(&encoder->body, count.position, (uint32_t)count.value, count.size);
}

size_t attribute_open(Encoder *encoder, const char *name, Count *attributes) {
    attributes->value++;
    put_u2(&encoder->body, pool_text(encoder, POOL_UTF8, name));
    put_number(&encoder->body, 0, 4);
    return encoder->body.length;
}

void attribute_close(Encoder *encoder, size_t position) {
    patch_number(&encoder->body, position - 4, (uint32_t)(encoder->body.length - position), 4);
}

// A stage may have removed all the code that a row speaks of, and the JVM would refuse such a row.
static bool is_in_code(const Encoder *encoder, const Row *row) {
    int start = 0;
    EACH (atom, *row) {
        if (atom->kind != ATOM_LABEL && atom->kind != ATOM_END_LABEL)
            continue;
        int offset = encoder->label_offset[atom->number];
        if (atom->kind == ATOM_LABEL)
            start = offset;
        if (start < 0 || start >= encoder->code_length || offset < start)
            return false;
    }
    return true;
}

static void put_component_attributes(Encoder *encoder, const Attributes *attributes) {
    Count count = count_open(encoder, 2);
    encode_attributes(encoder, attributes, &count);
    count_close(encoder, count, "attributes");
}

static void put_atom(Encoder *encoder, const Atom *atom) {
    Buffer *out = &encoder->body;
    switch (atom->kind) {
    case ATOM_U1:
    case ATOM_SHORT_LIST:
    case ATOM_VALUE:
    case ATOM_TARGET:
        put_u1(out, atom->number);
        break;
    case ATOM_U2:
    case ATOM_FLAGS:
    case ATOM_LIST:
        put_u2(out, atom->number);
        break;
    case ATOM_NAME:
    case ATOM_STRING:
    case ATOM_CLASS:
    case ATOM_MODULE:
    case ATOM_PACKAGE:
        put_u2(out, pool_text(encoder, pool_tag_of_atom(atom->kind), atom->text));
        break;
    case ATOM_NAME_AND_TYPE:
        put_u2(out, atom->text ? pool_name_and_type(encoder, atom->text, atom->descriptor) : 0);
        break;
    case ATOM_INT:
    case ATOM_FLOAT:
    case ATOM_LONG:
    case ATOM_DOUBLE:
        put_u2(out, pool_constant(encoder, &atom->constant));
        break;
    case ATOM_LABEL:
        put_u2(out, encoder->label_offset[atom->number]);
        break;
    case ATOM_END_LABEL:
        put_u2(out, encoder->label_offset[atom->number] - encoder->label_offset[atom[-1].number]);
        break;
    case ATOM_BYTES:
        buffer_add(out, atom->text, (size_t)atom->number);
        break;
    case ATOM_ATTRIBUTES:
        put_component_attributes(encoder, &atom->attributes);
        break;
    case ATOM_END:
        break;
    }
}

void encode_attributes(Encoder *encoder, const Attributes *attributes, Count *count) {
    EACH (attribute, *attributes) {
        size_t position = attribute_open(encoder, (*attribute)->name, count);
        Count rows = count_open(encoder, (*attribute)->kind->count_size);
        EACH (row, (*attribute)->rows) {
            if (!is_in_code(encoder, row))
                continue;
            rows.value++;
            EACH (atom, *row)
                put_atom(encoder, atom);
        }
        count_close(encoder, rows, "rows in an attribute");
        attribute_close(encoder, position);
    }
}
