#include "ir/frames.h"

#include <string.h>

#include "ir/descriptor.h"
#include "ir/shuffle.h"
#include "ir/stream.h"

bool frame_type_equal(const FrameType *a, const FrameType *b) {
    if (a->tag != b->tag)
        return false;
    if (a->tag == TYPE_OBJECT)
        return a->name == b->name || !strcmp(a->name, b->name);
    return a->tag != TYPE_UNINITIALIZED || a->made_at == b->made_at;
}

FrameTypes frame_types_copy(Arena *arena, const FrameTypes *types, int count) {
    if (!count)
        return (FrameTypes){0};
    FrameType *copy = NEW_ARRAY(arena, FrameType, count);
    return (FrameTypes){memcpy(copy, types->at, sizeof *copy * (size_t)count), count, count};
}

static FrameType object(const char *name) {
    return (FrameType){.tag = TYPE_OBJECT, .name = name};
}

static FrameType type_of(Arena *arena, const char *descriptor) {
    static const char primitives[] = "IFDJ"; // in the order of their tags
    size_t length = (size_t)(descriptor_skip(descriptor) - descriptor);
    if (*descriptor == 'L')
        return object(arena_strndup(arena, descriptor + 1, length - 2));
    if (*descriptor == '[')
        return object(arena_strndup(arena, descriptor, length));
    const char *primitive = strchr(primitives, descriptor_kind(descriptor));
    return (FrameType){.tag = primitive ? TYPE_INT + (TypeTag)(primitive - primitives) : TYPE_TOP};
}

FrameTypes frame_entry_locals(Arena *arena, const Class *class, const Member *method) {
    FrameTypes locals = {0};
    if (!(method->access & ACC_STATIC)) {
        bool unborn = class->super_name && !strcmp(method->name, "<init>");
        *PUSH(arena, locals) = unborn ? (FrameType){.tag = TYPE_UNINITIALIZED_THIS} : object(class->name);
    }
    EACH_PARAMETER (type, method->descriptor)
        *PUSH(arena, locals) = type_of(arena, type);
    return locals;
}

// A frame by slots and stack words: a long or a double is followed by a top.
typedef struct {
    Arena *arena;
    const Class *class;
    const Member *method;
    const Insn *insn;
    FrameTypes locals, stack;
} Machine;

static bool is_wide(FrameType type) {
    return type.tag == TYPE_LONG || type.tag == TYPE_DOUBLE;
}

static void append(Arena *arena, FrameTypes *words, FrameType type) {
    *PUSH(arena, *words) = type;
    if (is_wide(type))
        PUSH(arena, *words)->tag = TYPE_TOP;
}

static FrameTypes items_to_words(Arena *arena, FrameTypes items) {
    FrameTypes words = {NEW_ARRAY(arena, FrameType, 2 * items.count), 0, 2 * items.count};
    EACH (type, items)
        append(arena, &words, *type);
    return words;
}

static FrameTypes words_to_items(Arena *arena, FrameTypes words) {
    FrameTypes items = {0};
    for (int i = 0; i < words.count; i += is_wide(words.at[i]) ? 2 : 1)
        *PUSH(arena, items) = words.at[i];
    return items;
}

// Gives the deepest of the words.
static FrameType pop(Machine *machine, int words) {
    if (words > machine->stack.count)
        die_at(machine->class, machine->method, machine->insn, "the stack underflows");
    machine->stack.count -= words;
    return words ? machine->stack.at[machine->stack.count] : (FrameType){0};
}

static void push(Machine *machine, FrameType type) {
    append(machine->arena, &machine->stack, type);
}

static int width_of(const char *descriptor) {
    return kind_width(descriptor_kind(descriptor));
}

static void store(Machine *machine, int slot, FrameType type) {
    FrameTypes *locals = &machine->locals;
    while (locals->count < slot + 1 + is_wide(type))
        PUSH(machine->arena, *locals)->tag = TYPE_TOP;
    if (slot > 0 && is_wide(locals->at[slot - 1]))
        locals->at[slot - 1].tag = TYPE_TOP;
    locals->at[slot] = type;
    if (is_wide(type))
        locals->at[slot + 1].tag = TYPE_TOP;
}

static void shuffle(Machine *machine, Opcode op) {
    FrameType taken[4];
    for (int i = shuffle_reach(op) - 1; i >= 0; i--)
        taken[i] = pop(machine, 1);
    for (const char *from = shuffle_of(op)->result; *from; from++)
        *PUSH(machine->arena, machine->stack) = taken[*from - '0'];
}

static void initialise(Machine *machine, FrameType unborn, const char *owner) {
    FrameType born = object(unborn.tag == TYPE_UNINITIALIZED_THIS ? machine->class->name : owner);
    EACH (type, machine->locals)
        if (frame_type_equal(type, &unborn))
            *type = born;
    EACH (type, machine->stack)
        if (frame_type_equal(type, &unborn))
            *type = born;
}

static void call(Machine *machine, const Insn *insn) {
    bool is_dynamic = insn->op == OP_INVOKEDYNAMIC;
    const char *descriptor = is_dynamic ? insn->dynamic->descriptor : insn->member->descriptor;
    EACH_PARAMETER (type, descriptor)
        pop(machine, width_of(type));
    if (!is_dynamic && insn->op != OP_INVOKESTATIC) {
        FrameType receiver = pop(machine, 1);
        if (!strcmp(insn->member->name, "<init>"))
            initialise(machine, receiver, insn->member->owner);
    }
    const char *result = descriptor_result(descriptor);
    if (*result != 'V')
        push(machine, type_of(machine->arena, result));
}

static const char *constant_descriptor(const Constant *constant) {
    static const char *const by_kind[] = {"I",
                                          "F",
                                          "J",
                                          "D",
                                          "Ljava/lang/String;",
                                          "Ljava/lang/Class;",
                                          "Ljava/lang/invoke/MethodType;",
                                          "Ljava/lang/invoke/MethodHandle;"};
    return constant->kind == CONST_DYNAMIC ? constant->dynamic->descriptor : by_kind[constant->kind];
}

// What the instruction pushes, given the deepest word that it took.
static FrameType result_of(const Machine *machine, const Insn *insn, FrameType operand) {
    Arena *arena = machine->arena;
    switch (insn->op) {
    case OP_ACONST_NULL:
        return (FrameType){.tag = TYPE_NULL};
    case OP_LDC:
        return type_of(arena, constant_descriptor(&insn->constant));
    case OP_ALOAD:
        return insn->number < machine->locals.count ? machine->locals.at[insn->number] : (FrameType){0};
    case OP_AALOAD:
        return operand.tag == TYPE_OBJECT && operand.name[0] == '[' ? type_of(arena, operand.name + 1)
                                                                    : operand;
    case OP_GETSTATIC:
    case OP_GETFIELD:
        return type_of(arena, insn->member->descriptor);
    case OP_NEW:
        return (FrameType){TYPE_UNINITIALIZED, -1 - (int)(insn - machine->method->code->insns.at), NULL};
    case OP_NEWARRAY:
        return object(arena_printf(arena, "[%c", "....ZCFDBSIJ"[insn->number]));
    case OP_ANEWARRAY:
        return object(arena_printf(arena, insn->class_name[0] == '[' ? "[%s" : "[L%s;", insn->class_name));
    case OP_CHECKCAST:
    case OP_MULTIANEWARRAY:
        return object(insn->class_name);
    default:
        return type_of(arena, opcodes[insn->op].pushes);
    }
}

static int words_taken(const Insn *insn) {
    if (insn->op == OP_PUTSTATIC || insn->op == OP_PUTFIELD)
        return width_of(insn->member->descriptor) + (insn->op == OP_PUTFIELD);
    if (insn->op == OP_MULTIANEWARRAY)
        return insn->number;
    int words = 0;
    for (const char *kind = opcodes[insn->op].pops; *kind; kind++)
        words += kind_width(*kind);
    return words;
}

static void step(Machine *machine, const Insn *insn) {
    const OpcodeInfo *info = &opcodes[insn->op];
    machine->insn = insn;
    if (info->family == FAMILY_SHUFFLE) {
        shuffle(machine, insn->op);
    } else if (info->family == FAMILY_CALL || info->family == FAMILY_DYNAMIC) {
        call(machine, insn);
    } else {
        FrameType operand = pop(machine, words_taken(insn));
        if (info->family == FAMILY_STORE)
            store(machine, insn->number, operand);
        else if (*info->pushes)
            push(machine, result_of(machine, insn, operand));
    }
}

Frame frame_after(Arena *arena, const Class *class, const Member *method, int index) {
    const Insn *insns = method->code->insns.at;
    int first = index;
    while (first > 0 && insns[first].op != OP_FRAME)
        first--;
    Frame start = insns[first].op == OP_FRAME ? *insns[first].frame
                                              : (Frame){.locals = frame_entry_locals(arena, class, method)};
    Machine machine = {arena, class, method, .locals = items_to_words(arena, start.locals),
                       .stack = items_to_words(arena, start.stack)};
    for (int i = first; i <= index; i++)
        step(&machine, &insns[i]);
    return (Frame){words_to_items(arena, machine.locals), words_to_items(arena, machine.stack)};
}
