#include "ir/operands.h"

#include <stdlib.h>
#include <string.h>

#include "ir/frames.h"
#include "ir/limits.h"

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static int parse_int(Parser *parser, int lowest, int highest) {
    return (int)scan_number(&parser->scanner, lowest, highest);
}

// A few characters can ask for much memory: a high label, or a long run in a frame.
static void count_items(Parser *parser, int more) {
    parser->items += more;
    if (parser->items > MAX_EXPANSION)
        die("the class's frames and labels count more than %d items", MAX_EXPANSION);
}

Label parse_label(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    if (!parser->code)
        die("a label has no meaning outside code");
    if (scanner->at[0] != 'L' || !is_digit(scanner->at[1]))
        scan_fail(scanner, "a label such as L1");
    scanner->at++;
    Label label = parse_int(parser, 0, MAX_LABEL);
    if (label >= parser->code->label_count) {
        count_items(parser, label + 1 - parser->code->label_count);
        parser->code->label_count = label + 1;
    }
    return label;
}

static int64_t parse_real(Scanner *scanner, bool single) {
    static const char exact_nan[] = "nan:";
    size_t length = scan_word_length(scanner);
    char *end;
    uint64_t bits = 0;
    if (!strncmp(scanner->at, exact_nan, strlen(exact_nan))) {
        bits = strtoull(scanner->at + strlen(exact_nan), &end, 16);
    } else if (single) {
        float value = strtof(scanner->at, &end);
        uint32_t narrow;
        memcpy(&narrow, &value, sizeof value);
        bits = narrow;
    } else {
        double value = strtod(scanner->at, &end);
        memcpy(&bits, &value, sizeof value);
    }
    if (!length || end != scanner->at + length)
        scan_fail(scanner, "a floating-point number");
    scan_skip(scanner, length);
    return single ? (int32_t)(uint32_t)bits : (int64_t)bits;
}

static MemberRef *parse_reference(Scanner *scanner, bool interface_implied) {
    MemberRef *member = NEW(scanner->arena, MemberRef);
    member->owner = scan_name(scanner);
    member->name = scan_name(scanner);
    member->descriptor = scan_name(scanner);
    member->on_interface = scan_accept(scanner, "interface") || interface_implied;
    return member;
}

static Constant parse_value(Scanner *scanner, ConstantKind kind, int depth);

static Constant parse_nested_constant(Scanner *scanner, int depth) {
    return parse_value(scanner, (ConstantKind)scan_among(scanner, &constant_words), depth);
}

static Dynamic *parse_dynamic(Scanner *scanner, int depth) {
    if (depth > MAX_NESTING)
        die("dynamic constants are nested more than %d deep", MAX_NESTING);
    Dynamic *dynamic = NEW(scanner->arena, Dynamic);
    dynamic->name = scan_name(scanner);
    dynamic->descriptor = scan_name(scanner);
    dynamic->bootstrap = parse_nested_constant(scanner, depth + 1);
    scan_expect(scanner, "{");
    while (!scan_accept(scanner, "}")) {
        Constant argument = parse_nested_constant(scanner, depth + 1);
        *PUSH(scanner->arena, dynamic->arguments) = argument;
    }
    return dynamic;
}

static Constant parse_value(Scanner *scanner, ConstantKind kind, int depth) {
    Constant constant = {.kind = kind};
    switch (kind) {
    case CONST_INT:
        constant.bits = scan_number(scanner, INT32_MIN, INT32_MAX);
        break;
    case CONST_LONG:
        constant.bits = scan_number(scanner, INT64_MIN, INT64_MAX);
        break;
    case CONST_FLOAT:
    case CONST_DOUBLE:
        constant.bits = parse_real(scanner, kind == CONST_FLOAT);
        break;
    case CONST_STRING:
    case CONST_CLASS:
    case CONST_METHOD_TYPE:
        constant.text = scan_name(scanner);
        break;
    case CONST_HANDLE:
        constant.handle_kind = scan_among(scanner, &handle_words);
        constant.member = parse_reference(scanner, constant.handle_kind == HANDLE_INVOKE_INTERFACE);
        break;
    case CONST_DYNAMIC:
        constant.dynamic = parse_dynamic(scanner, depth);
        break;
    }
    return constant;
}

Constant parse_constant(Parser *parser) {
    return parse_nested_constant(&parser->scanner, 0);
}

static Switch *parse_switch(Parser *parser) {
    Arena *arena = parser->scanner.arena;
    Switch *table = NEW(arena, Switch);
    while (!scan_accept(&parser->scanner, "default")) {
        SwitchCase *branch = PUSH(arena, table->cases);
        branch->key = parse_int(parser, INT32_MIN, INT32_MAX);
        branch->target = parse_label(parser);
    }
    table->otherwise = parse_label(parser);
    return table;
}

static void add_run(Arena *arena, FrameTypes *types, FrameType type, int run) {
    if (types->count + run > MAX_U2)
        die("a frame holds more than %d items", MAX_U2);
    if (types->count + run > types->capacity) {
        int capacity = types->count * 2 + run + 3;
        FrameType *grown = NEW_ARRAY(arena, FrameType, capacity);
        if (types->count)
            memcpy(grown, types->at, sizeof *grown * (size_t)types->count);
        *types = (FrameTypes){grown, types->count, capacity};
    }
    while (run--)
        types->at[types->count++] = type;
}

static void parse_types(Parser *parser, FrameTypes *types) {
    Scanner *scanner = &parser->scanner;
    while (!scan_at_end(scanner) && *scanner->at != '|') {
        int tag = scan_accept_among(scanner, &frame_type_words);
        FrameType type = {.tag = tag < 0 ? TYPE_OBJECT : (TypeTag)tag};
        if (type.tag == TYPE_OBJECT)
            type.name = scan_name(scanner);
        else if (type.tag == TYPE_UNINITIALIZED)
            type.made_at = parse_label(parser);
        int run = 1;
        if (*scanner->at == '*') {
            scanner->at++;
            run = parse_int(parser, 1, MAX_U2);
        }
        count_items(parser, run);
        add_run(scanner->arena, types, type, run);
    }
}

static Frame *parse_frame(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    Frame *frame = NEW(scanner->arena, Frame);
    if (scan_accept(scanner, "=")) {
        if (!parser->previous_frame)
            die("'=' repeats the locals of the frame before, but this is the method's first");
        const FrameTypes *locals = &parser->previous_frame->locals;
        count_items(parser, locals->count);
        frame->locals = frame_types_copy(scanner->arena, locals, locals->count);
    }
    parse_types(parser, &frame->locals);
    if (scan_accept(scanner, "|"))
        parse_types(parser, &frame->stack);
    parser->previous_frame = frame;
    return frame;
}

static void parse_pseudo(Parser *parser, Insn *insn) {
    if (insn->op == OP_LABEL) {
        insn->label = parse_label(parser);
    } else if (insn->op == OP_FRAME) {
        insn->frame = parse_frame(parser);
    } else if (insn->op == OP_VBLOCK) {
        insn->vblock.number = parse_int(parser, 0, MAX_LABEL);
        scan_expect(&parser->scanner, "depth");
        insn->vblock.depth = parse_int(parser, 0, MAX_U2);
        insn->vblock.loop_last = scan_accept(&parser->scanner, "loop") ? parse_int(parser, 0, MAX_LABEL) : -1;
    } else {
        insn->number = parse_int(parser, 0, insn->op == OP_LINE ? MAX_U2 : MAX_LABEL);
    }
}

void parse_operands(Parser *parser, Insn *insn) {
    Scanner *scanner = &parser->scanner;
    switch (opcodes[insn->op].form) {
    case FORM_BYTE:
        insn->number = parse_int(parser, INT8_MIN, INT8_MAX);
        break;
    case FORM_SHORT:
        insn->number = parse_int(parser, INT16_MIN, INT16_MAX);
        break;
    case FORM_LOCAL:
        insn->number = parse_int(parser, 0, MAX_U2);
        break;
    case FORM_INCREMENT:
        insn->number = parse_int(parser, 0, MAX_U2);
        insn->amount = parse_int(parser, INT16_MIN, INT16_MAX);
        break;
    case FORM_CONSTANT:
        insn->constant = parse_constant(parser);
        break;
    case FORM_LABEL:
        insn->label = parse_label(parser);
        break;
    case FORM_SWITCH:
        insn->table = parse_switch(parser);
        break;
    case FORM_FIELD:
    case FORM_METHOD:
        insn->member = parse_reference(scanner, insn->op == OP_INVOKEINTERFACE);
        break;
    case FORM_DYNAMIC:
        insn->dynamic = parse_dynamic(scanner, 0);
        break;
    case FORM_CLASS:
        insn->class_name = scan_name(scanner);
        break;
    case FORM_ARRAY_TYPE:
        insn->number = scan_among(scanner, &array_type_words);
        break;
    case FORM_DIMENSIONS:
        insn->class_name = scan_name(scanner);
        insn->number = parse_int(parser, 1, MAX_U1);
        break;
    case FORM_ENCODING:
        die("%s is only an encoding, which jarpack picks; write the plain form, as in 'aload 0' or 'ldc'",
            opcodes[insn->op].mnemonic);
    case FORM_PSEUDO:
        parse_pseudo(parser, insn);
        return;
    case FORM_NONE:
        break;
    }
    insn->marks = (uint16_t)scan_flags(scanner, &mark_words);
}

static void parse_component_attributes(Parser *parser, Attributes *attributes) {
    Scanner *scanner = &parser->scanner;
    scan_expect(scanner, "{");
    while (!scan_accept(scanner, "}")) {
        const AttributeKind *kind = attribute_kinds;
        while (!scan_accept(scanner, kind->keyword))
            if (++kind == attribute_kinds + attribute_kind_count)
                scan_fail(scanner, "an attribute or '}'");
        parse_attribute(parser, kind, attributes, ON_COMPONENT);
    }
}

static void parse_scalar(void *input, Atom *atom) {
    Parser *parser = input;
    Scanner *scanner = &parser->scanner;
    size_t length;
    switch (atom->kind) {
    case ATOM_U1:
    case ATOM_U2:
    case ATOM_FLAGS:
        atom->number = parse_int(parser, 0, atom->kind == ATOM_U1 ? MAX_U1 : MAX_U2);
        break;
    case ATOM_INT:
    case ATOM_FLOAT:
    case ATOM_LONG:
    case ATOM_DOUBLE:
        atom->constant = parse_value(scanner, atom_constant_kind(atom->kind), 0);
        break;
    case ATOM_LABEL:
    case ATOM_END_LABEL:
        atom->number = parse_label(parser);
        break;
    case ATOM_BYTES:
        atom->text = scan_bytes(scanner, AS_BYTES, &length);
        atom->number = (int)length;
        break;
    case ATOM_ATTRIBUTES:
        parse_component_attributes(parser, &atom->attributes);
        break;
    default:
        atom->text = scan_optional_name(scanner);
        if (atom->text && atom->kind == ATOM_NAME_AND_TYPE)
            atom->descriptor = scan_name(scanner);
    }
}

static int open_list(void *input, AtomKind kind) {
    scan_expect(&((Parser *)input)->scanner, "{");
    return kind == ATOM_LIST ? MAX_U2 : MAX_U1;
}

static bool list_goes_on(void *input, int done, int limit) {
    if (scan_accept(&((Parser *)input)->scanner, "}"))
        return false;
    if (done == limit)
        die("a list has more than %d items", limit);
    return true;
}

static const Variant *parse_variant(void *input, const Variant *variants) {
    Scanner *scanner = &((Parser *)input)->scanner;
    for (const Variant *variant = variants; variant->word; variant++)
        if (scan_accept(scanner, variant->word))
            return variant;
    scan_fail(scanner, arena_printf(scanner->arena, "a word such as %s", variants->word));
}

void parse_attribute(Parser *parser, const AttributeKind *kind, Attributes *attributes,
                     AttributeOwner owner) {
    Arena *arena = parser->scanner.arena;
    if (!(kind->owners & owner))
        die("'%s' does not belong here", kind->keyword);
    const char *name = kind->name ? kind->name : scan_name(&parser->scanner);
    Attribute *attribute = NULL;
    for (int i = attributes->count - 1; i >= 0 && kind->count_size && !attribute; i--)
        if (attributes->at[i]->kind == kind)
            attribute = attributes->at[i];
    if (!attribute)
        attribute = attribute_add(arena, attributes, kind, name);
    if (kind->count_size && scan_accept(&parser->scanner, "{}"))
        return;
    AtomSource source = {arena, parser, parse_scalar, open_list, list_goes_on, parse_variant};
    Row row = attribute_read_row(&source, kind);
    *PUSH(arena, attribute->rows) = row;
}
