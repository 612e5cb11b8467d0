#include "mutate/operators.h"

#include <string.h>

#include "base/buffer.h"
#include "ir/descriptor.h"

#define BOOLEAN "Ljava/lang/Boolean;"
#define STRING "Ljava/lang/String;"

// Zero is OP_NOP, so it stands for no change.
static const Opcode other_boundary[OP_COUNT] = {
    [OP_IFLT] = OP_IFLE,           [OP_IFLE] = OP_IFLT,           [OP_IFGT] = OP_IFGE,
    [OP_IFGE] = OP_IFGT,           [OP_IF_ICMPLT] = OP_IF_ICMPLE, [OP_IF_ICMPLE] = OP_IF_ICMPLT,
    [OP_IF_ICMPGT] = OP_IF_ICMPGE, [OP_IF_ICMPGE] = OP_IF_ICMPGT,
};

#define SWAP(a, b) [OP_##a] = OP_##b, [OP_##b] = OP_##a
static const Opcode opposite_test[OP_COUNT] = {
    SWAP(IFEQ, IFNE),           SWAP(IFLT, IFGE),           SWAP(IFGT, IFLE),
    SWAP(IFNULL, IFNONNULL),    SWAP(IF_ICMPEQ, IF_ICMPNE), SWAP(IF_ICMPLT, IF_ICMPGE),
    SWAP(IF_ICMPGT, IF_ICMPLE), SWAP(IF_ACMPEQ, IF_ACMPNE),
};

#define NUMBERS(T) SWAP(T##ADD, T##SUB), SWAP(T##MUL, T##DIV), [OP_##T##REM] = OP_##T##MUL
#define BITS(T)                                                                                              \
    SWAP(T##AND, T##OR), SWAP(T##SHL, T##SHR), [OP_##T##XOR] = OP_##T##AND, [OP_##T##USHR] = OP_##T##SHL
static const Opcode other_arithmetic[OP_COUNT] = {NUMBERS(I), NUMBERS(L), NUMBERS(F),
                                                  NUMBERS(D), BITS(I),    BITS(L)};

// The empty value of a result type: a constant, a call, or a call on that constant.
typedef struct {
    const char *type, *words;
    Opcode constant;
    MemberRef call;
} Empty;

#define BOX(name, letter, zero)                                                                              \
    {                                                                                                        \
        "Ljava/lang/" name ";", "0", zero, {                                                                 \
            "java/lang/" name, "valueOf", "(" letter ")Ljava/lang/" name ";", false                          \
        }                                                                                                    \
    }
#define COLLECTION(type, name)                                                                               \
    {                                                                                                        \
        "Ljava/" type ";", "an empty " name, OP_NOP, {                                                       \
            "java/util/Collections", "empty" name, "()Ljava/util/" name ";", false                           \
        }                                                                                                    \
    }
static const Empty empties[] = {
    {STRING, "\"\"", OP_LDC, {0}},
    BOX("Integer", "I", OP_ICONST_0),
    BOX("Short", "S", OP_ICONST_0),
    BOX("Character", "C", OP_ICONST_0),
    BOX("Long", "J", OP_LCONST_0),
    BOX("Float", "F", OP_FCONST_0),
    BOX("Double", "D", OP_DCONST_0),
    COLLECTION("util/List", "List"),
    COLLECTION("util/Collection", "List"),
    COLLECTION("lang/Iterable", "List"),
    COLLECTION("util/Set", "Set"),
    COLLECTION("util/Map", "Map"),
    {"Ljava/util/Optional;",
     "an empty Optional",
     OP_NOP,
     {"java/util/Optional", "empty", "()Ljava/util/Optional;", false}},
    {"Ljava/util/stream/Stream;",
     "an empty Stream",
     OP_NOP,
     {"java/util/stream/Stream", "empty", "()Ljava/util/stream/Stream;", true}},
};

static const char *describe_swap(Arena *arena, const Spot *spot, const Opcode *table) {
    Opcode op = spot->insn->op;
    return table[op] ? arena_printf(arena, "%s becomes %s", opcodes[op].mnemonic, opcodes[table[op]].mnemonic)
                     : NULL;
}

static const char *describe_boundary(Arena *arena, const Spot *spot) {
    (void)arena;
    return other_boundary[spot->insn->op] ? "the comparison gives the other answer for equal values" : NULL;
}

static void put_boundary(Builder *b, const Spot *spot) {
    put_jump(b, other_boundary[spot->insn->op], spot->insn->label);
}

static void bypass_unequal(Builder *b, const Spot *spot, Label harmless) {
    bool has_two = opcodes[spot->insn->op].pops[1];
    put(b, has_two ? OP_DUP2 : OP_DUP);
    put_jump(b, has_two ? OP_IF_ICMPNE : OP_IFNE, harmless);
}

static const char *describe_condition(Arena *arena, const Spot *spot) {
    (void)arena;
    return opposite_test[spot->insn->op] ? "the condition is negated" : NULL;
}

static void put_condition(Builder *b, const Spot *spot) {
    put_jump(b, opposite_test[spot->insn->op], spot->insn->label);
}

static const char *describe_arithmetic(Arena *arena, const Spot *spot) {
    return describe_swap(arena, spot, other_arithmetic);
}

static void put_arithmetic(Builder *b, const Spot *spot) {
    put(b, other_arithmetic[spot->insn->op]);
}

static const char *describe_increment(Arena *arena, const Spot *spot) {
    const Insn *insn = spot->insn;
    if (insn->op != OP_IINC || insn->amount == 0 || insn->amount == INT16_MIN)
        return NULL;
    return arena_printf(arena, "adds %d instead of %d", -insn->amount, insn->amount);
}

static void put_increment(Builder *b, const Spot *spot) {
    Insn changed = *spot->insn;
    changed.amount = -changed.amount;
    put_copy(b, &changed);
}

static const char *describe_negation(Arena *arena, const Spot *spot) {
    (void)arena;
    return spot->insn->op >= OP_INEG && spot->insn->op <= OP_DNEG ? "the minus sign is removed" : NULL;
}

static void put_negation(Builder *b, const Spot *spot) {
    (void)spot;
    put(b, OP_NOP);
}

static const char *describe_void_call(Arena *arena, const Spot *spot) {
    const Insn *insn = spot->insn;
    if (opcodes[insn->op].family != FAMILY_CALL || insn->member->name[0] == '<' ||
        *descriptor_result(insn->member->descriptor) != 'V')
        return NULL;
    return arena_printf(arena, "the call of %s is removed", insn->member->name);
}

static void put_drop(Builder *b, const char *type) {
    put(b, kind_width(descriptor_kind(type)) == 2 ? OP_POP2 : OP_POP);
}

static void put_void_call(Builder *b, const Spot *spot) {
    VEC(const char *) types = {0};
    if (spot->insn->op != OP_INVOKESTATIC)
        *PUSH(b->arena, types) = "Ljava/lang/Object;";
    EACH_PARAMETER (type, spot->insn->member->descriptor)
        *PUSH(b->arena, types) = type;
    while (types.count)
        put_drop(b, types.at[--types.count]);
    put(b, OP_NOP); // a handler's range must not become empty
}

// The type that the instruction returns, or "V".
static const char *returned(const Spot *spot) {
    return opcodes[spot->insn->op].flow == FLOW_RETURN ? descriptor_result(spot->method->descriptor) : "V";
}

static bool follows(const Spot *spot, Opcode op) {
    return spot->previous && spot->previous->op == op;
}

static bool is_boolean(const char *type) {
    return *type == 'Z' || !strcmp(type, BOOLEAN);
}

static void put_truth(Builder *b, const Spot *spot, bool truth) {
    put(b, OP_POP);
    put_int(b, truth);
    if (*returned(spot) != 'Z')
        put_member(b, OP_INVOKESTATIC, "java/lang/Boolean", "valueOf", "(Z)" BOOLEAN);
    put_copy(b, spot->insn);
}

static void bypass_if(Builder *b, Opcode test, Label harmless) {
    put(b, OP_DUP);
    put_jump(b, test, harmless);
}

static void bypass_true(Builder *b, const Spot *spot, Label harmless) {
    if (*returned(spot) == 'Z')
        bypass_if(b, OP_IFNE, harmless);
}

// Also for false and null. A box may not be the one that the mutant would return, and a float may be -0.
static void bypass_zero(Builder *b, const Spot *spot, Label harmless) {
    char kind = descriptor_kind(returned(spot));
    if (kind == 'I' || (kind == 'A' && !is_boolean(returned(spot))))
        bypass_if(b, kind == 'I' ? OP_IFEQ : OP_IFNULL, harmless);
    if (kind == 'J') {
        put(b, OP_DUP2);
        put(b, OP_LCONST_0);
        put(b, OP_LCMP);
        put_jump(b, OP_IFEQ, harmless);
    }
}

static const char *describe_true(Arena *arena, const Spot *spot) {
    (void)arena;
    return is_boolean(returned(spot)) && !follows(spot, OP_ICONST_1) ? "returns true" : NULL;
}

static void put_true(Builder *b, const Spot *spot) {
    put_truth(b, spot, true);
}

static const char *describe_false(Arena *arena, const Spot *spot) {
    (void)arena;
    return is_boolean(returned(spot)) && !follows(spot, OP_ICONST_0) ? "returns false" : NULL;
}

static void put_false(Builder *b, const Spot *spot) {
    put_truth(b, spot, false);
}

static Opcode zero_of(const char *type) {
    static const Opcode zeros[128] = {['I'] = OP_ICONST_0,
                                      ['J'] = OP_LCONST_0,
                                      ['F'] = OP_FCONST_0,
                                      ['D'] = OP_DCONST_0,
                                      ['A'] = OP_ACONST_NULL};
    return zeros[(int)descriptor_kind(type)];
}

static const char *describe_zero(Arena *arena, const Spot *spot) {
    (void)arena;
    const char *type = returned(spot);
    return strchr("BCSIJFD", *type) && !follows(spot, zero_of(type)) ? "returns 0" : NULL;
}

static void put_zero(Builder *b, const Spot *spot) {
    put_drop(b, returned(spot));
    put(b, zero_of(returned(spot)));
    put_copy(b, spot->insn);
}

static const Empty *empty_of(const char *type) {
    for (int i = 0; i < LENGTH(empties); i++)
        if (!strcmp(type, empties[i].type))
            return &empties[i];
    return NULL;
}

static bool is_empty_already(const Insn *insn, const Empty *empty) {
    if (empty->constant == OP_LDC)
        return insn->op == OP_LDC && insn->constant.kind == CONST_STRING && !*insn->constant.text;
    return empty->constant == OP_NOP && insn->op == OP_INVOKESTATIC &&
           !strcmp(insn->member->owner, empty->call.owner) && !strcmp(insn->member->name, empty->call.name);
}

static const char *describe_empty(Arena *arena, const Spot *spot) {
    const Empty *empty = empty_of(returned(spot));
    if (!empty || (spot->previous && is_empty_already(spot->previous, empty)))
        return NULL;
    return arena_printf(arena, "returns %s", empty->words);
}

static void put_empty(Builder *b, const Spot *spot) {
    const Empty *empty = empty_of(returned(spot));
    put(b, OP_POP);
    if (empty->constant == OP_LDC)
        put_string(b, "");
    else
        put(b, empty->constant);
    if (empty->call.owner) {
        MemberRef *call = NEW(b->arena, MemberRef);
        *call = empty->call;
        put(b, OP_INVOKESTATIC)->member = call;
    }
    put_copy(b, spot->insn);
}

static const char *describe_null(Arena *arena, const Spot *spot) {
    (void)arena;
    const char *type = returned(spot);
    if (descriptor_kind(type) != 'A' || is_boolean(type) || empty_of(type) || follows(spot, OP_ACONST_NULL))
        return NULL;
    return "returns null";
}

const Operator operators[] = {
    {"boundary", describe_boundary, put_boundary, bypass_unequal},
    {"condition", describe_condition, put_condition, NULL},
    {"arithmetic", describe_arithmetic, put_arithmetic, NULL},
    {"increment", describe_increment, put_increment, NULL},
    {"negation", describe_negation, put_negation, NULL},
    {"void-call", describe_void_call, put_void_call, NULL},
    {"return-true", describe_true, put_true, bypass_true},
    {"return-false", describe_false, put_false, bypass_zero},
    {"return-zero", describe_zero, put_zero, bypass_zero},
    {"return-empty", describe_empty, put_empty, NULL},
    {"return-null", describe_null, put_zero, bypass_zero},
};
const int operator_count = LENGTH(operators);

static int operator_named(const char *name, int length) {
    Buffer known = {0};
    for (int i = 0; i < operator_count; i++)
        if (!strncmp(operators[i].name, name, (size_t)length) && !operators[i].name[length])
            return i;
    for (int i = 0; i < operator_count; i++)
        buffer_printf(&known, "%s%s", i ? ", " : "", operators[i].name);
    die_usage("--operators: '%.*s' is none of %s", length, name, known.bytes);
}

unsigned operators_named(const char *list) {
    unsigned chosen = 0;
    do {
        size_t length = strcspn(list, ",");
        chosen |= 1U << operator_named(list, (int)length);
        list += length;
    } while (*list++);
    return chosen;
}
