#include "mutate/generated.h"

#include <string.h>

#include "ir/check.h"

typedef struct {
    Operations all;
    int *places; // by label: the operation that follows it
} Listing;

// An idiom is a run of words. Each is a mnemonic, the name of a member, `*` for any instruction, or `int`
// for a pushed int. A `!` before a word marks its instruction as generated.
typedef struct {
    const char *words;
    void (*mark_more)(Listing *listing, int start);
} Idiom;

static const Insn *insn_at(const Listing *listing, int index) {
    static const Insn outside = {.op = OP_NOP};
    return index >= 0 && index < listing->all.count ? listing->all.at[index].insn : &outside;
}

static bool has_member(const Insn *insn) {
    return opcodes[insn->op].form == FORM_METHOD || opcodes[insn->op].form == FORM_FIELD;
}

static bool word_fits(const char *word, size_t length, const Insn *insn) {
    const char *name = has_member(insn) ? insn->member->name : opcodes[insn->op].mnemonic;
    if (!strncmp(word, "int", length))
        return opcodes[insn->op].family == FAMILY_CONSTANT && *opcodes[insn->op].pushes == 'I';
    return *word == '*' || (!strncmp(word, name, length) && !name[length]);
}

// Marks the idiom's instructions if all of it is here.
static bool mark_idiom(Listing *listing, int start, const char *words) {
    unsigned marked = 0;
    for (int i = 0; *words; i++) {
        if (*words == '!') {
            marked |= 1U << i;
            words++;
        }
        size_t length = strcspn(words, " ");
        if (start + i >= listing->all.count || !word_fits(words, length, insn_at(listing, start + i)))
            return false;
        words += length + (words[length] == ' ');
    }
    for (int i = 0; marked >> i; i++)
        listing->all.at[start + i].is_generated |= (marked >> i) & 1;
    return true;
}

static void mark_assertion(Listing *listing, int start) {
    int end = listing->places[insn_at(listing, start + 1)->label];
    for (int i = start; i < listing->all.count && i != end; i++) {
        listing->all.at[i].is_generated = true;
        if (insn_at(listing, i)->op == OP_ATHROW)
            return;
    }
}

static void mark_array_index(Listing *listing, int start) {
    enum { INDEX_STORE = 3, LOOP_HEAD = 4 };
    for (int i = start; i < listing->all.count; i++) {
        const Insn *insn = insn_at(listing, i), *next = insn_at(listing, i + 1);
        if (insn->op == OP_IINC && insn->number == insn_at(listing, start + INDEX_STORE)->number &&
            next->op == OP_GOTO && listing->places[next->label] == start + LOOP_HEAD)
            listing->all.at[i].is_generated = true;
    }
}

// Each way out of the block, all of which come before this handler, closes the resource too.
static void mark_closings(Listing *listing, int start) {
    for (int i = 0; i <= start; i++)
        if (insn_at(listing, i)->op == OP_ALOAD &&
            insn_at(listing, i)->number == insn_at(listing, start)->number &&
            !mark_idiom(listing, i, "aload !ifnull aload close"))
            mark_idiom(listing, i, "aload !close");
}

// The cases of the switch on the hash code each compare the string.
static void mark_string_cases(Listing *listing, int start) {
    const Insn *insn = insn_at(listing, start + 4);
    if (opcodes[insn->op].flow != FLOW_SWITCH)
        return;
    for (int i = start; i < listing->places[insn->table->otherwise]; i++)
        mark_idiom(listing, i, "aload ldc equals !ifeq int istore");
}

static const Idiom idioms[] = {
    {"$assertionsDisabled ifne", mark_assertion},
    {"arraylength istore iconst_0 istore iload iload !if_icmpge aload iload", mark_array_index},
    {"iterator astore aload hasNext !ifeq aload next", NULL},
    {"iconst_m1 istore aload hashCode", mark_string_cases},
    {"aload close goto astore aload aload !addSuppressed", mark_closings},
};

static bool is_same(const Operation *a, const Operation *b) {
    return a->insn->op == b->insn->op && a->line == b->line &&
           (!has_member(a->insn) || !strcmp(a->insn->member->name, b->insn->member->name));
}

static bool is_protected_by(const Listing *listing, const Code *code, Label target, int index) {
    EACH (handler, code->handlers)
        if (handler->target == target && listing->places[handler->from] <= index &&
            index < listing->places[handler->to])
            return true;
    return false;
}

// The handler of a finally block is `astore N; BLOCK; aload N; athrow`, or ends with a return of the
// block's own. Gives the length of BLOCK.
static int finally_length(const Listing *listing, int store) {
    int farthest = store;
    for (int i = store + 1; i < listing->all.count; i++) {
        const Insn *insn = insn_at(listing, i);
        ControlFlow flow = opcodes[insn->op].flow;
        if (insn->op == OP_ALOAD && insn->number == insn_at(listing, store)->number)
            return i - store - 1;
        if (opcodes[insn->op].form == FORM_LABEL && listing->places[insn->label] > farthest)
            farthest = listing->places[insn->label];
        if (flow == FLOW_SWITCH && listing->places[insn->table->otherwise] > farthest)
            farthest = listing->places[insn->table->otherwise];
        if ((flow == FLOW_RETURN || flow == FLOW_THROW) && i >= farthest)
            return i - store;
    }
    return 0;
}

static int first_copy(const Operation *all, int index) {
    while (all[index].original != index)
        index = all[index].original;
    return index;
}

static void join_copies(Listing *listing, const Code *code, Label target) {
    Operation *all = listing->all.at;
    int block = listing->places[target] + 1;
    int length = insn_at(listing, block - 1)->op == OP_ASTORE ? finally_length(listing, block - 1) : 0;
    for (int copy = 0; length && copy + length <= listing->all.count; copy++) {
        int same = 0;
        while (same < length && is_same(&all[copy + same], &all[block + same]))
            same++;
        if (same < length || is_protected_by(listing, code, target, copy))
            continue;
        for (int i = 0; i < length; i++) {
            int a = first_copy(all, copy + i), b = first_copy(all, block + i);
            all[a > b ? a : b].original = a > b ? b : a;
        }
    }
}

static void mark_join(void *context, Label *label, const Insn *jump) {
    Listing *listing = context;
    if (jump && jump->op != OP_FRAME && listing->places[*label] < listing->all.count)
        listing->all.at[listing->places[*label]].is_joined = true;
}

static Listing list(Arena *arena, const Code *code) {
    Listing listing = {.places = NEW_ARRAY(arena, int, code->label_count)};
    int line = 0;
    EACH (insn, code->insns) {
        int index = listing.all.count;
        if (insn->op == OP_LINE)
            line = insn->number;
        else if (insn->op == OP_LABEL)
            listing.places[insn->label] = index;
        else if (opcodes[insn->op].form != FORM_PSEUDO)
            *PUSH(arena, listing.all) = (Operation){insn, line, .original = index};
    }
    code_visit_labels(code, mark_join, &listing);
    return listing;
}

Operations operations_of(Arena *arena, const Code *code) {
    Listing listing = list(arena, code);
    for (int i = 0; i < listing.all.count; i++)
        for (const Idiom *idiom = idioms; idiom < idioms + LENGTH(idioms); idiom++)
            if (mark_idiom(&listing, i, idiom->words) && idiom->mark_more)
                idiom->mark_more(&listing, i);
    EACH (handler, code->handlers)
        if (!handler->catches)
            join_copies(&listing, code, handler->target);
    for (int i = 0; i < listing.all.count; i++)
        listing.all.at[i].original = first_copy(listing.all.at, i);
    return listing.all;
}

// A record's own equals, hashCode and toString, and its accessors, which stand on its first line.
static bool is_record_part(const Class *class, const Member *method) {
    EACH (insn, method->code->insns)
        if (insn->op == OP_INVOKEDYNAMIC && insn->dynamic->bootstrap.kind == CONST_HANDLE &&
            !strcmp(insn->dynamic->bootstrap.member->owner, "java/lang/runtime/ObjectMethods"))
            return true;
    if (!class->super_name || strcmp(class->super_name, "java/lang/Record") != 0)
        return false;
    Listing listing = list(class->arena, method->code);
    return listing.all.count == 3 && insn_at(&listing, 1)->op == OP_GETFIELD &&
           !strcmp(insn_at(&listing, 1)->member->name, method->name);
}

bool method_is_generated(const Class *class, const Member *method) {
    if ((class->access & ACC_SYNTHETIC) || (method->access & ACC_BRIDGE))
        return true;
    if (method->access & ACC_SYNTHETIC)
        return strncmp(method->name, "lambda$", strlen("lambda$")) != 0;
    if ((class->access & ACC_ENUM) && (method->access & ACC_STATIC)) {
        const char *signature = arena_printf(class->arena, "%s%s", method->name, method->descriptor);
        if (!strcmp(signature, arena_printf(class->arena, "values()[L%s;", class->name)) ||
            !strcmp(signature, arena_printf(class->arena, "valueOf(Ljava/lang/String;)L%s;", class->name)))
            return true;
    }
    return is_record_part(class, method);
}
