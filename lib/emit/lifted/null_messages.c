#include "emit/lifted/null_messages.h"

#include <string.h>

#include "emit/code/builder.h"
#include "emit/lifted/sources.h"
#include "ir/descriptor.h"

// How many fields or elements deep a message spells an expression.
enum { DETAIL = 5 };

typedef struct {
    const Plan *plan;
    const Insn *insns;
    const Sources *sources;
    Buffer out;
} Speller;

// A parameter's class loses its package even if its name only starts like one of the two.
static void add_class(Buffer *out, const char *name, size_t length, bool is_parameter) {
    bool is_short = (starts_with(name, OBJECT_CLASS) || starts_with(name, "java/lang/String")) &&
                    (is_parameter || length == strlen(OBJECT_CLASS));
    for (size_t i = is_short ? strlen("java/lang/") : 0; i < length; i++)
        buffer_add_char(out, name[i] == '/' ? '.' : name[i]);
}

static void add_parameter(Buffer *out, const char *type) {
    static const char *const words[] = {['Z'] = "boolean", ['B'] = "byte", ['C'] = "char",  ['S'] = "short",
                                        ['I'] = "int",     ['J'] = "long", ['F'] = "float", ['D'] = "double"};
    const char *element = type + strspn(type, "[");
    if (*element == 'L')
        add_class(out, element + 1, strcspn(element + 1, ";"), true);
    else
        buffer_add_text(out, words[(int)*element]);
    for (; type < element; type++)
        buffer_add_text(out, "[]");
}

static void add_member(Buffer *out, const MemberRef *member) {
    add_class(out, member->owner, strlen(member->owner), false);
    buffer_add_char(out, '.');
    buffer_add_text(out, member->name);
    if (*member->descriptor != '(')
        return;
    buffer_add_char(out, '(');
    EACH_PARAMETER (type, member->descriptor) {
        buffer_add_text(out, type[-1] == '(' ? "" : ", ");
        add_parameter(out, type);
    }
    buffer_add_char(out, ')');
}

static void add_local(Speller *s, int load, uint64_t stored) {
    const Member *method = s->plan->method;
    const Atom *named = plan_loaded_local(s->plan, load);
    int slot = s->insns[load].number, next = !(method->access & ACC_STATIC), position = 0;
    EACH_PARAMETER (type, method->descriptor) {
        position += next <= slot;
        next += kind_width(descriptor_kind(type));
    }
    if (named && named[LOCAL_NAME].text)
        buffer_add_text(&s->out, named[LOCAL_NAME].text);
    else if (slot >= next || slot >= TRACKED_LOCALS || (stored >> slot & 1))
        buffer_printf(&s->out, "<local%d>", slot);
    else if (position)
        buffer_printf(&s->out, "<parameter%d>", position);
    else
        buffer_add_text(&s->out, "this");
}

// Spells an operand of an instruction; false, with nothing added, if it is no simple expression.
static bool add_operand(Speller *s, int user, int position, int detail) {
    int source = s->sources[user].of[position];
    if (source == NO_SOURCE || !detail)
        return false;
    const Insn *insn = &s->insns[source];
    if (insn->op == OP_ALOAD || insn->op == OP_ILOAD) {
        add_local(s, source, s->sources[user].stored);
    } else if (insn->op == OP_ACONST_NULL) {
        buffer_add_text(&s->out, "null");
    } else if (insn->op >= OP_ICONST_M1 && insn->op <= OP_ICONST_5) {
        buffer_printf(&s->out, "%d", insn->op - OP_ICONST_0);
    } else if (insn->op == OP_BIPUSH || insn->op == OP_SIPUSH) {
        buffer_printf(&s->out, "%d", insn->number);
    } else if (insn->op == OP_AALOAD || insn->op == OP_IALOAD) {
        buffer_add_text(&s->out, add_operand(s, source, 0, detail - 1) ? "[" : "<array>[");
        buffer_add_text(&s->out, add_operand(s, source, 1, detail) ? "]" : "...]");
    } else if (insn->op == OP_GETFIELD) {
        buffer_add_text(&s->out, add_operand(s, source, 0, detail - 1) ? "." : "");
        buffer_add_text(&s->out, insn->member->name);
    } else if (insn->op == OP_GETSTATIC || opcodes[insn->op].family == FAMILY_CALL) {
        add_member(&s->out, insn->member);
    } else {
        return false;
    }
    return true;
}

// False, with nothing added, if the instruction does not mind a null.
static bool add_action(Buffer *out, const Insn *insn) {
    // In the order of the opcodes that load or store them.
    static const char *const elements[] = {"int",    "long",         "float", "double",
                                           "object", "byte/boolean", "char",  "short"};
    static const char *const actions[OP_COUNT] = {
        [OP_GETFIELD] = "read field",
        [OP_PUTFIELD] = "assign field",
        [OP_ARRAYLENGTH] = "read the array length",
        [OP_ATHROW] = "throw exception",
        [OP_MONITORENTER] = "enter synchronized block",
    };
    Family family = opcodes[insn->op].family;
    if (family == FAMILY_CALL && insn->op != OP_INVOKESTATIC && *insn->member->name != '<') {
        buffer_add_text(out, "Cannot invoke \"");
        add_member(out, insn->member);
        buffer_add_char(out, '"');
    } else if (family == FAMILY_ARRAY_LOAD) {
        buffer_printf(out, "Cannot load from %s array", elements[insn->op - OP_IALOAD]);
    } else if (family == FAMILY_ARRAY_STORE) {
        buffer_printf(out, "Cannot store to %s array", elements[insn->op - OP_IASTORE]);
    } else if (actions[insn->op] && family == FAMILY_FIELD) {
        buffer_printf(out, "Cannot %s \"%s\"", actions[insn->op], insn->member->name);
    } else if (actions[insn->op]) {
        buffer_printf(out, "Cannot %s", actions[insn->op]);
    }
    return out->length > 0;
}

static void add_cause(Speller *s, int index) {
    int source = s->sources[index].of[0];
    size_t length = s->out.length;
    bool is_result = source != NO_SOURCE && opcodes[s->insns[source].op].family == FAMILY_CALL;
    buffer_add_text(&s->out, is_result ? " because the return value of \"" : " because \"");
    if (add_operand(s, index, 0, DETAIL))
        buffer_add_text(&s->out, "\" is null");
    else
        s->out.bytes[s->out.length = length] = 0;
}

// Most operands are `this`, and leaving them out keeps companions small.
static bool may_be_null(const Speller *s, int index) {
    int source = s->sources[index].of[0];
    if (source == NO_SOURCE)
        return true;
    const Insn *insn = &s->insns[source];
    if (insn->op == OP_ALOAD)
        return insn->number || (s->plan->method->access & ACC_STATIC) || (s->sources[index].stored & 1);
    return insn->op != OP_NEW && insn->op != OP_LDC && opcodes[insn->op].family != FAMILY_NEW_ARRAY;
}

void end_null_messages(NullMessages *table, Arena *arena) {
    *PUSH(arena, table->full) = arena_strdup(arena, table->last.length ? table->last.bytes : "");
    buffer_free(&table->last);
}

void add_null_messages(NullMessages *table, const Plan *plan) {
    const Insns *insns = &plan->method->code->insns;
    Speller s = {plan, insns->at, find_sources(plan), {0}};
    Buffer entry = {0};
    for (int i = 0; i < insns->count; i++) {
        buffer_clear(&s.out);
        buffer_clear(&entry);
        if (!plan->steps[i].site || !s.sources[i].known || !may_be_null(&s, i) ||
            !add_action(&s.out, &insns->at[i]))
            continue;
        add_cause(&s, i);
        add_number(&entry, plan_site_index(plan, plan->steps[i].site));
        add_text(&entry, s.out.bytes);
        if (table->last.length + entry.length > LONGEST_STRING)
            end_null_messages(table, plan->arena);
        if (entry.length <= LONGEST_STRING)
            buffer_add_text(&table->last, entry.bytes);
    }
    buffer_free(&entry);
    buffer_free(&s.out);
}
