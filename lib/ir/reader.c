// Reads records into items: which kind of record may stand where, and what it belongs to.
#include <stdlib.h>
#include <string.h>

#include "base/attempt.h"
#include "base/map.h"
#include "ir/check.h"
#include "ir/limits.h"
#include "ir/operands.h"
#include "ir/resource.h"
#include "ir/stream.h"

enum { DEFAULT_MAJOR_VERSION = 49 }; // the last that needs no frames

// Where the reader is.
enum { AT_TOP = 1, IN_RESOURCE = 2, IN_HEADER = 4, IN_FIELD = 8, IN_METHOD = 16, IN_CODE = 32 };
enum { IN_CLASS = IN_HEADER | IN_FIELD | IN_METHOD | IN_CODE };

struct Reader {
    Parser parser;
    const char *name;
    Arena arena;
    Map kinds, mnemonics;
    Map operands; // the class's field and call instructions, by the text after the mnemonic
    int place;
    bool past_options, ended;
    Item *item;
    Class *class;
    Member *member;
    Buffer contents; // of the resource
    Buffer insns;    // of the code, until their count is known
};

typedef struct RecordKind {
    const char *word;
    int places;
    void (*read)(Reader *reader, Scanner *scanner);
    Opcode op;                      // or else, for a pseudo-instruction
    const AttributeKind *attribute; // or else
} RecordKind;

static void read_option(Reader *reader, Scanner *scanner) {
    if (reader->past_options)
        die("options must come before the first class");
    Option *option = NEW(scanner->arena, Option);
    option->name = scan_encoded(scanner, AS_BYTES);
    option->kind = (OptionKind)scan_among(scanner, &option_words);
    if (option->kind == OPTION_FIELD) {
        option->owner = scan_name(scanner);
        option->target = scan_name(scanner);
        option->descriptor = scan_name(scanner);
        if (!is_field_descriptor(option->descriptor))
            die("'%.200s' is not a field descriptor", option->descriptor);
    } else {
        option->target = scan_encoded(scanner, AS_BYTES);
        while (option->kind == OPTION_FLAG && scan_accept(scanner, "and"))
            option->target = arena_printf(scanner->arena, "%s" WORD_SEPARATOR "%s", option->target,
                                          scan_encoded(scanner, AS_BYTES));
    }
    option->is_boolean = scan_accept(scanner, "boolean");
    if (option->is_boolean) {
        *PUSH(scanner->arena, option->values) = "false";
        *PUSH(scanner->arena, option->values) = "true";
    } else {
        scan_expect(scanner, "values");
        do {
            *PUSH(scanner->arena, option->values) = scan_encoded(scanner, AS_BYTES);
        } while (!scan_at_end(scanner));
    }
    *reader->item = (Item){ITEM_OPTION, .option = option};
}

static void read_resource(Reader *reader, Scanner *scanner) {
    Resource *resource = NEW(scanner->arena, Resource);
    resource->name = scan_encoded(scanner, AS_BYTES);
    *reader->item = (Item){ITEM_RESOURCE, .resource = resource};
    buffer_clear(&reader->contents);
    reader->place = IN_RESOURCE;
}

static void add_contents(Reader *reader, const char *bytes, size_t length) {
    if (reader->contents.length + length > MAX_ENTRY_SIZE)
        die("the resource is larger than the limit of %d MiB", MAX_ENTRY_SIZE >> 20);
    buffer_add(&reader->contents, bytes, length);
}

static void read_text(Reader *reader, Scanner *scanner) {
    size_t length;
    const char *bytes = scan_bytes(scanner, AS_BYTES, &length);
    add_contents(reader, bytes, length);
}

static void read_hex(Reader *reader, Scanner *scanner) {
    char *digits = scanner->at;
    size_t length = strspn(digits, "0123456789abcdefABCDEF");
    if (length % 2 || digits + length != scanner->end)
        scan_fail(scanner, "pairs of hex digits");
    for (size_t i = 0; i < length; i++) {
        int value = (digits[i] & 15) + (digits[i] > '9' ? 9 : 0);
        digits[i / 2] = (char)(i % 2 ? digits[i / 2] | value : value << 4);
    }
    add_contents(reader, digits, length / 2);
    scanner->at = scanner->end;
}

static void end_resource(Reader *reader, Scanner *scanner) {
    Resource *resource = reader->item->resource;
    resource->length = reader->contents.length;
    resource->bytes = arena_strndup(scanner->arena, reader->contents.bytes, resource->length);
    reader->place = AT_TOP;
}

static void read_class(Reader *reader, Scanner *scanner) {
    Class *class = reader->class = NEW(scanner->arena, Class);
    *class = (Class){scanner->arena, DEFAULT_MAJOR_VERSION, .source_line = scanner->line};
    class->name = scan_name(scanner);
    class->access = scan_flags(scanner, &class_flag_words);
    *reader->item = (Item){ITEM_CLASS, .class = class};
    reader->parser.items = 0;
    reader->operands = (Map){.arena = scanner->arena};
    reader->past_options = true;
    reader->place = IN_HEADER;
}

static void read_version(Reader *reader, Scanner *scanner) {
    reader->class->major_version = (int)scan_number(scanner, FIRST_MAJOR_VERSION, MAX_U2);
    reader->class->minor_version = (int)scan_number(scanner, 0, MAX_U2);
}

static void read_lifted(Reader *reader, Scanner *scanner) {
    (void)scanner;
    reader->class->lifted = true;
}

static void read_entry(Reader *reader, Scanner *scanner) {
    reader->class->entry_name = scan_encoded(scanner, AS_BYTES);
}

static void read_extends(Reader *reader, Scanner *scanner) {
    reader->class->super_name = scan_name(scanner);
}

static void read_implements(Reader *reader, Scanner *scanner) {
    *PUSH(scanner->arena, reader->class->interfaces) = scan_name(scanner);
}

static void read_source(Reader *reader, Scanner *scanner) {
    reader->class->source_file = scan_name(scanner);
}

static void end_member(Reader *reader, Arena *arena) {
    Code *code = reader->parser.code;
    if (code && reader->insns.length) {
        code->insns.count = code->insns.capacity = (int)(reader->insns.length / sizeof(Insn));
        code->insns.at =
            memcpy(arena_alloc(arena, reader->insns.length), reader->insns.bytes, reader->insns.length);
    }
    buffer_clear(&reader->insns);
    reader->parser.code = NULL;
    reader->member = NULL;
}

static void read_member(Reader *reader, Scanner *scanner, Members *members, const Words *flag_words) {
    end_member(reader, scanner->arena);
    Member *member = reader->member = PUSH(scanner->arena, *members);
    member->source_line = scanner->line;
    member->name = scan_name(scanner);
    member->descriptor = scan_name(scanner);
    member->access = scan_flags(scanner, flag_words);
}

static void read_field(Reader *reader, Scanner *scanner) {
    read_member(reader, scanner, &reader->class->fields, &field_flag_words);
    reader->place = IN_FIELD;
}

static void read_value(Reader *reader, Scanner *scanner) {
    reader->member->constant_value = NEW(scanner->arena, Constant);
    *reader->member->constant_value = parse_constant(&reader->parser);
}

static void read_method(Reader *reader, Scanner *scanner) {
    read_member(reader, scanner, &reader->class->methods, &method_flag_words);
    reader->place = IN_METHOD;
}

static void read_code(Reader *reader, Scanner *scanner) {
    Code *code = reader->member->code = reader->parser.code = NEW(scanner->arena, Code);
    scan_expect(scanner, "stack");
    code->max_stack = (int)scan_number(scanner, 0, MAX_U2);
    scan_expect(scanner, "locals");
    code->max_locals = (int)scan_number(scanner, 0, MAX_U2);
    reader->parser.previous_frame = NULL;
    reader->place = IN_CODE;
}

// Lifted code repeats the same few calls, so each distinct one of a class is parsed once.
static void parse_member_insn(Reader *reader, Scanner *scanner, Insn *insn) {
    MapEntry *seen = map_enter_bytes(&reader->operands, scanner->at, (size_t)(scanner->end - scanner->at));
    Insn *known = seen->pointer;
    if (!known || known->op != insn->op) {
        known = seen->pointer = NEW(scanner->arena, Insn);
        known->op = insn->op;
        parse_operands(&reader->parser, known);
    }
    insn->marks = known->marks;
    insn->member = NEW(scanner->arena, MemberRef);
    *insn->member = *known->member;
    scanner->at = scanner->end;
}

static void read_insn(Reader *reader, Opcode op) {
    Scanner *scanner = &reader->parser.scanner;
    Insn insn;
    memset(&insn, 0, sizeof insn);
    insn.op = (uint16_t)op;
    insn.source_line = scanner->line;
    if (opcodes[op].form == FORM_METHOD || opcodes[op].form == FORM_FIELD)
        parse_member_insn(reader, scanner, &insn);
    else
        parse_operands(&reader->parser, &insn);
    buffer_add(&reader->insns, &insn, sizeof insn);
}

static void read_op(Reader *reader, Scanner *scanner) {
    size_t length = scan_word_length(scanner);
    const MapEntry *mnemonic = map_find_bytes(&reader->mnemonics, scanner->at, length);
    if (!mnemonic)
        scan_fail(scanner, "an instruction");
    scan_skip(scanner, length);
    read_insn(reader, (Opcode)mnemonic->number);
}

static void read_catch(Reader *reader, Scanner *scanner) {
    Handler *handler = PUSH(scanner->arena, reader->parser.code->handlers);
    handler->from = parse_label(&reader->parser);
    handler->to = parse_label(&reader->parser);
    handler->target = parse_label(&reader->parser);
    handler->catches = scan_optional_name(scanner);
}

static void end_class(Reader *reader, Scanner *scanner) {
    end_member(reader, scanner->arena);
    reader->class = NULL;
    reader->place = AT_TOP;
}

static void end_stream(Reader *reader, Scanner *scanner) {
    if (!scan_at_end(scanner))
        return;
    if (scan_record(scanner))
        die("there is more after the end record");
    scanner->at = scanner->end;
    reader->ended = true;
}

static const RecordKind record_kinds[] = {
    {"op", IN_CODE, .read = read_op},
    {"option", AT_TOP, .read = read_option},
    {"resource", AT_TOP, .read = read_resource},
    {"text", IN_RESOURCE, .read = read_text},
    {"hex", IN_RESOURCE, .read = read_hex},
    {"endresource", IN_RESOURCE, .read = end_resource},
    {"class", AT_TOP, .read = read_class},
    {"version", IN_HEADER, .read = read_version},
    {"lifted", IN_HEADER, .read = read_lifted},
    {"entry", IN_HEADER, .read = read_entry},
    {"extends", IN_HEADER, .read = read_extends},
    {"implements", IN_HEADER, .read = read_implements},
    {"source", IN_HEADER, .read = read_source},
    {"field", IN_CLASS, .read = read_field},
    {"value", IN_FIELD, .read = read_value},
    {"method", IN_CLASS, .read = read_method},
    {"code", IN_METHOD, .read = read_code},
    {"label", IN_CODE, .op = OP_LABEL},
    {"line", IN_CODE, .op = OP_LINE},
    {"frame", IN_CODE, .op = OP_FRAME},
    {"vblock", IN_CODE, .op = OP_VBLOCK},
    {"within", IN_CODE, .op = OP_WITHIN},
    {"catch", IN_CODE, .read = read_catch},
    {"endclass", IN_CLASS, .read = end_class},
    {"end", AT_TOP, .read = end_stream},
    {"vlift-records", .places = 0},
};

static void read_attribute(Reader *reader, const AttributeKind *kind) {
    Parser *parser = &reader->parser;
    if (reader->place == IN_HEADER)
        parse_attribute(parser, kind, &reader->class->attributes, ON_CLASS);
    else if (reader->place == IN_CODE)
        parse_attribute(parser, kind, &parser->code->attributes, ON_CODE);
    else
        parse_attribute(parser, kind, &reader->member->attributes,
                        reader->place == IN_FIELD ? ON_FIELD : ON_METHOD);
}

static void read_note(Reader *reader, Scanner *scanner) {
    if (map_find_bytes(&reader->mnemonics, scanner->at, scan_word_length(scanner)))
        die("an instruction is written 'op %.60s'", scanner->at);
    const char *note = arena_strdup(scanner->arena, scanner->at);
    if (reader->place == AT_TOP)
        *reader->item = (Item){ITEM_NOTE, .note = note};
    else if (reader->place == IN_CODE)
        buffer_add(&reader->insns, &(Insn){OP_NOTE, .source_line = scanner->line, .note = note},
                   sizeof(Insn));
    else if (reader->place == IN_RESOURCE)
        *PUSH(scanner->arena, reader->item->resource->notes) = note;
    else if (reader->place == IN_HEADER)
        *PUSH(scanner->arena, reader->class->notes) = note;
    else
        *PUSH(scanner->arena, reader->member->notes) = note;
}

static const char *describe_place(int place) {
    static const char *const by_bit[] = {"outside a class or resource", "in a resource",
                                         "in a class's header",         "in a field",
                                         "in a method before its code", "in code"};
    return by_bit[__builtin_ctz((unsigned)place)];
}

static void read_record(Reader *reader, Scanner *scanner) {
    size_t length = scan_word_length(scanner);
    const RecordKind *kind = &record_kinds[0];
    if (length != 2 || memcmp(scanner->at, "op", 2) != 0) {
        const MapEntry *entry = map_find_bytes(&reader->kinds, scanner->at, length);
        if (!entry) {
            read_note(reader, scanner);
            return;
        }
        kind = entry->pointer;
    }
    if (!(kind->places & reader->place))
        die("'%s' cannot stand %s", kind->word, describe_place(reader->place));
    scan_skip(scanner, length);
    if (kind->read)
        kind->read(reader, scanner);
    else if (kind->attribute)
        read_attribute(reader, kind->attribute);
    else
        read_insn(reader, kind->op);
    if (!scan_at_end(scanner))
        scan_fail(scanner, "the end of the record");
}

static void read_item(void *argument) {
    Reader *reader = argument;
    Scanner *scanner = &reader->parser.scanner;
    do {
        if (!scan_record(scanner))
            die("the stream stops before its end record: it was cut, or an earlier stage failed");
        read_record(reader, scanner);
    } while (reader->place != AT_TOP);
}

static void read_opening(void *argument) {
    Scanner *scanner = &((Reader *)argument)->parser.scanner;
    do {
        if (!scan_record(scanner))
            die("there are no records: the input is empty, or an earlier stage failed");
    } while (*scanner->at == '#');
    if (!scan_accept(scanner, "vlift-records"))
        die("this is not a record stream, which opens with 'vlift-records %d'", STREAM_VERSION);
    int64_t version = scan_number(scanner, 0, INT32_MAX);
    if (version != STREAM_VERSION)
        die("the records have format version %d, but this vlift reads version %d", (int)version,
            STREAM_VERSION);
}

static void locate_failure(void *argument) {
    const Reader *reader = argument;
    die_on_line(reader->parser.scanner.line, reader->class, reader->member, diag_message());
}

static void check_item(void *item) {
    if (((Item *)item)->kind == ITEM_CLASS)
        class_check(((Item *)item)->class);
}

static void index_words(Reader *reader) {
    reader->kinds.arena = reader->mnemonics.arena = &reader->arena;
    for (int i = 0; i < LENGTH(record_kinds); i++)
        map_enter(&reader->kinds, record_kinds[i].word)->pointer = (void *)&record_kinds[i];
    for (int i = 0; i < attribute_kind_count; i++) {
        RecordKind *kind = NEW(&reader->arena, RecordKind);
        *kind = (RecordKind){attribute_kinds[i].keyword, IN_CLASS, .attribute = &attribute_kinds[i]};
        map_enter(&reader->kinds, kind->word)->pointer = kind;
    }
    for (int op = 0; op < OP_COUNT; op++)
        if (opcodes[op].form != FORM_PSEUDO)
            map_enter(&reader->mnemonics, opcodes[op].mnemonic)->number = op;
}

Reader *reader_open(FILE *file, const char *name) {
    Reader *reader = calloc(1, sizeof *reader);
    if (!reader)
        die("out of memory");
    reader->parser.scanner = (Scanner){file, .arena = &reader->arena};
    reader->name = name;
    reader->place = AT_TOP;
    if (!attempt(read_opening, reader)) {
        reader_close(reader);
        die_again(name);
    }
    index_words(reader);
    return reader;
}

bool reader_next(Reader *reader, Arena *arena, Item *item) {
    if (reader->ended)
        return false;
    reader->parser.scanner.arena = arena;
    reader->item = item;
    if (!attempt(read_item, reader)) {
        attempt(locate_failure, reader);
        die_again(reader->name);
    }
    if (!reader->ended && !attempt(check_item, item))
        die_again(reader->name);
    return !reader->ended;
}

void reader_close(Reader *reader) {
    buffer_free(&reader->parser.scanner.input);
    buffer_free(&reader->contents);
    buffer_free(&reader->insns);
    arena_free(&reader->arena);
    free(reader);
}
