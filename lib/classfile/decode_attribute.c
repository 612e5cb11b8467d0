// Reads the attributes that stages only carry along. The JVM loads classes in which these are wrong, so
// one that does not fit its layout is kept as bytes, and a row that points between instructions is dropped.
#include "base/attempt.h"
#include "classfile/decoder.h"

typedef struct {
    Decoder *decoder;
    Cursor body;
    Attribute *attribute;
    int last_label;
    bool stray; // the row has a label that is on no instruction
} Input;

static void take_label(Input *input, Atom *atom) {
    if (!input->decoder->starts)
        die("a label outside code");
    atom->number = take_u2(&input->body) + (atom->kind == ATOM_END_LABEL ? input->last_label : 0);
    input->last_label = atom->number;
    input->stray |= !is_boundary(input->decoder, atom->number);
}

static void take_component_attributes(Input *input, Attributes *attributes) {
    for (int count = take_u2(&input->body); count > 0; count--) {
        const char *name = decode_text(input->decoder, take_u2(&input->body), POOL_UTF8);
        decode_attribute(input->decoder, name, take_attribute_body(&input->body), attributes, ON_COMPONENT);
    }
}

static void take_scalar(void *argument, Atom *atom) {
    Input *input = argument;
    Decoder *decoder = input->decoder;
    Cursor *body = &input->body;
    int index;
    switch (atom->kind) {
    case ATOM_U1:
    case ATOM_U2:
    case ATOM_FLAGS:
        atom->number = atom->kind == ATOM_U1 ? take_u1(body) : take_u2(body);
        break;
    case ATOM_INT:
    case ATOM_FLOAT:
    case ATOM_LONG:
    case ATOM_DOUBLE:
        atom->constant = decode_constant(decoder, take_u2(body));
        if (atom->constant.kind != atom_constant_kind(atom->kind))
            die("a constant of the wrong kind");
        break;
    case ATOM_LABEL:
    case ATOM_END_LABEL:
        take_label(input, atom);
        break;
    case ATOM_BYTES:
        atom->number = (int)(body->end - body->at);
        atom->text = arena_strndup(decoder->arena, (const char *)body->at, (size_t)atom->number);
        body->at = body->end;
        break;
    case ATOM_ATTRIBUTES:
        take_component_attributes(input, &atom->attributes);
        break;
    case ATOM_NAME_AND_TYPE:
        index = take_u2(body);
        if (index)
            decode_name_and_type(decoder, index, &atom->text, &atom->descriptor);
        break;
    default:
        atom->text = decode_optional_text(decoder, take_u2(body), pool_tag_of_atom(atom->kind));
    }
}

static int open_list(void *input, AtomKind kind) {
    return (int)take_number(&((Input *)input)->body, kind == ATOM_LIST ? 2 : 1);
}

static bool list_goes_on(void *input, int done, int length) {
    (void)input;
    return done < length;
}

static const Variant *take_variant(void *input, const Variant *variants) {
    int tag = take_u1(&((Input *)input)->body);
    for (; variants->word; variants++)
        if (variants->tag == tag)
            return variants;
    die("an unknown tag");
}

static void take_rows(void *argument) {
    Input *input = argument;
    Arena *arena = input->decoder->arena;
    const AttributeKind *kind = input->attribute->kind;
    AtomSource source = {arena, input, take_scalar, open_list, list_goes_on, take_variant};
    for (uint32_t count = kind->count_size ? take_number(&input->body, kind->count_size) : 1; count > 0;
         count--) {
        input->stray = false;
        Row row = attribute_read_row(&source, kind);
        if (!input->stray)
            *PUSH(arena, input->attribute->rows) = row;
    }
    if (input->body.at != input->body.end)
        die("bytes are left over");
}

void decode_attribute(Decoder *decoder, const char *name, Cursor body, Attributes *attributes,
                      AttributeOwner owner) {
    Attribute *attribute = attribute_add(decoder->arena, attributes, attribute_kind_named(name, owner), name);
    if (attempt(take_rows, &(Input){decoder, body, .attribute = attribute}))
        return;
    *attribute = (Attribute){opaque_attribute, .name = name};
    take_rows(&(Input){decoder, body, .attribute = attribute});
}
