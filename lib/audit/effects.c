// Follows origins through the stack, and through the locals without regard to order, until nothing grows.
#include "audit/effects.h"

#include <string.h>

#include "flow/flow.h"
#include "ir/descriptor.h"
#include "ir/shuffle.h"

#define READ_ONLY_KINDS "always makes pure observes reads finds iterates"
#define CHECKED_KINDS READ_ONLY_KINDS " confined container calls steps writes files"

enum { LAST_OPERAND_BIT = 60 };

typedef struct {
    Effects effects;
    const Flow *flow;
    int round;
} Summary;

typedef struct {
    EffectAnalysis *analysis;
    Library *library;
    Declaration method;
    Effects *effects;
    Origins *locals, *stack;
    Origins *at_labels; // a stack for each label
    int depth, width;
    bool grew;
} Walk;

static Summary *summarise(EffectAnalysis *analysis, Declaration method);

static void widen(Walk *walk, Origins *origins, Origins more) {
    walk->grew |= (more & ~*origins) != 0;
    *origins |= more;
}

static void note(Walk *walk, const char **reason, const char *what, const char *owner, const char *name) {
    if (*reason)
        return;
    *reason = owner ? arena_printf(walk->library->arena, "%s %s.%s", what, owner, name) : what;
    walk->grew = true;
}

static Origins operand_bit(int position) {
    return (Origins)1 << (position < LAST_OPERAND_BIT ? position : LAST_OPERAND_BIT);
}

// What the fields and elements of such an object may hold.
static Origins inside(const Walk *walk, Origins object) {
    return !object ? FROM_VALUE : object | (object & FROM_NEW ? walk->effects->stored : 0);
}

static Origins typed(const Walk *walk, const char *type, Origins origins) {
    return origins && library_is_stateless(walk->library, type) ? 0 : origins;
}

static void write_into(Walk *walk, Origins object, const char *what, const MemberRef *member) {
    widen(walk, &walk->effects->writes, object & ~FROM_NEW);
    if (object & FROM_OPERANDS)
        note(walk, &walk->effects->write, what, member ? member->owner : NULL, member ? member->name : NULL);
}

static Origins access_field(Walk *walk, const Insn *insn, const Origins *operands) {
    const MemberRef *field = insn->member;
    Declaration declared = library_field(walk->library, field);
    bool is_final = declared.member && (declared.member->access & ACC_FINAL);
    switch (insn->op) {
    case OP_GETSTATIC:
        widen(walk, &walk->effects->reads, is_final ? 0 : FROM_STATIC);
        return typed(walk, field->descriptor, FROM_STATIC);
    case OP_PUTSTATIC:
        note(walk, &walk->effects->global, "assigns", field->owner, field->name);
        return 0;
    case OP_GETFIELD:
        widen(walk, &walk->effects->reads, is_final ? 0 : operands[0] & ~FROM_NEW);
        return typed(walk, field->descriptor, inside(walk, operands[0]));
    default:
        write_into(walk, operands[0], "changes", field);
        widen(walk, &walk->effects->stored, operands[1]);
        return 0;
    }
}

// The caller's origins for some of the callee's. Those that the callee reaches go further than it was given.
static Origins translated(const Walk *walk, Origins origins, const Origins *operands, int count,
                          bool reached) {
    Origins own = origins & ~FROM_OPERANDS;
    for (int i = 0; i < count; i++)
        if (operands[i] && (origins & operand_bit(i)))
            own |= reached ? inside(walk, operands[i]) : operands[i];
    return own;
}

static Origins apply_summary(Walk *walk, const MemberRef *callee, Effects effects, const Origins *operands,
                             int count) {
    Effects *own = walk->effects;
    // A new object is filled by its constructor and its own methods; what it holds is only read by them.
    write_into(walk, translated(walk, effects.writes, operands, count, false), "changes an operand through",
               callee);
    widen(walk, &own->reads, translated(walk, effects.reads, operands, count, true) & ~FROM_NEW);
    widen(walk, &own->calls, translated(walk, effects.calls, operands, count, true));
    widen(walk, &own->stored, translated(walk, effects.stored, operands, count, true));
    if (effects.global)
        note(walk, &own->global, effects.global, NULL, NULL);
    if (effects.unchecked)
        note(walk, &own->unchecked, effects.unchecked, NULL, NULL);
    return translated(walk, effects.result, operands, count, true);
}

static bool is_bound(Walk *walk, const Insn *call, Declaration callee) {
    const Class *named = library_class(walk->library, call->member->owner);
    return call->op == OP_INVOKESTATIC || call->op == OP_INVOKESPECIAL || !named ||
           (named->access & ACC_FINAL) || (callee.member->access & (ACC_FINAL | ACC_PRIVATE));
}

static Effects effects_by_rule(const char *rule) {
    if (rule_is(rule, "always makes"))
        return (Effects){.result = FROM_NEW};
    Origins changed = rule_is(rule, READ_ONLY_KINDS) ? 0 : FROM_OPERANDS;
    return (Effects){.reads = FROM_OPERANDS, .writes = changed, .result = FROM_NEW | FROM_OPERANDS};
}

static Effects effects_of_callee(Walk *walk, const Insn *call, Origins receiver) {
    const MemberRef *named = call->member;
    Declaration callee = library_method(walk->library, named);
    const char *rule = callee.member ? library_method_rule(walk->library, callee) : NULL;
    if (!strcmp(named->name, "arraycopy") && !strcmp(named->owner, "java/lang/System"))
        return (Effects){.reads = operand_bit(0), .writes = operand_bit(2), .stored = operand_bit(0)};
    if (!strcmp(named->name, "clone") && callee.member && !callee.member->code &&
        is_bound(walk, call, callee))
        return (Effects){.reads = FROM_RECEIVER, .stored = FROM_RECEIVER, .result = FROM_NEW};
    if (!strcmp(named->name, "<init>") && callee.member &&
        library_is_subtype(walk->library, callee.class, "java/lang/Throwable"))
        return (Effects){0};
    bool bound = callee.member && is_bound(walk, call, callee);
    if (callee.member && !bound && receiver)
        return (Effects){.calls = FROM_RECEIVER, .result = FROM_NEW | FROM_OPERANDS};
    bool has_claim = rule_is(rule, CHECKED_KINDS);
    if (bound && callee.member->code && (has_claim || !rule || rule_is(rule, "lift"))) {
        Effects effects = summarise(walk->analysis, callee)->effects;
        if (has_claim) {
            effects.global = effects.unchecked = NULL;
            effects.writes &= rule_is(rule, READ_ONLY_KINDS) && *named->name != '<' ? 0 : FROM_OPERANDS;
            effects.calls &= FROM_OPERANDS;
            effects.reads &= rule_is(rule, "always makes") ? 0 : ~(Origins)0;
        }
        return effects;
    }
    if (has_claim)
        return effects_by_rule(rule);
    note(walk, &walk->effects->unchecked, "calls", named->owner, named->name);
    return (Effects){.result = FROM_NEW | FROM_OPERANDS | FROM_STATIC};
}

// A lambda's body counts as run by the method that makes it.
static Origins link_dynamic(Walk *walk, const Dynamic *site, const Origins *operands, int count) {
    Origins captured = translated(walk, FROM_OPERANDS, operands, count, false);
    bool is_lambda = !strcmp(site->bootstrap.member->owner, "java/lang/invoke/LambdaMetafactory");
    widen(walk, is_lambda ? &walk->effects->stored : &walk->effects->calls, captured);
    Declaration body =
        is_lambda ? library_method(walk->library, site->arguments.at[1].member) : (Declaration){0};
    if (body.member && body.member->code)
        apply_summary(walk, site->arguments.at[1].member, summarise(walk->analysis, body)->effects, operands,
                      count);
    return typed(walk, descriptor_result(site->descriptor), FROM_NEW);
}

// Gives the origins of what the instruction leaves on the stack.
static Origins step(Walk *walk, const Insn *insn, const Origins *operands, int count) {
    switch (opcodes[insn->op].family) {
    case FAMILY_LOAD:
        return insn->op == OP_ALOAD ? walk->locals[insn->number] : 0;
    case FAMILY_STORE:
        widen(walk, &walk->locals[insn->number], operands[0]);
        return 0;
    case FAMILY_RETURN:
        widen(walk, &walk->effects->result,
              count ? typed(walk, descriptor_result(walk->method.member->descriptor), operands[0]) : 0);
        return 0;
    case FAMILY_FIELD:
        return access_field(walk, insn, operands);
    case FAMILY_ARRAY_LOAD:
        widen(walk, &walk->effects->reads, operands[0] & FROM_OPERANDS);
        return insn->op == OP_AALOAD ? inside(walk, operands[0]) : 0;
    case FAMILY_ARRAY_STORE:
        write_into(walk, operands[0], "stores into an array", NULL);
        widen(walk, &walk->effects->stored, operands[2]);
        return 0;
    case FAMILY_CALL: {
        Effects effects = effects_of_callee(walk, insn, count ? operands[0] : 0);
        return typed(walk, descriptor_result(insn->member->descriptor),
                     apply_summary(walk, insn->member, effects, operands, count));
    }
    case FAMILY_DYNAMIC:
        return link_dynamic(walk, insn->dynamic, operands, count);
    case FAMILY_NEW:
    case FAMILY_NEW_ARRAY:
        return FROM_NEW;
    default:
        return insn->op == OP_CHECKCAST && !library_is_value(walk->library, insn->class_name) ? operands[0]
                                                                                              : 0;
    }
}

static void flow_to(Walk *walk, Label label) {
    for (int i = 0; i < walk->depth; i++)
        widen(walk, &walk->at_labels[label * walk->width + i], walk->stack[i]);
}

static void walk_code(Walk *walk, const Flow *flow) {
    const Insns *insns = &walk->method.member->code->insns;
    walk->depth = 0;
    for (int i = 0; i < insns->count; i++) {
        const Insn *insn = &insns->at[i];
        const OpcodeInfo *info = &opcodes[insn->op];
        if (insn->op == OP_LABEL && flow->before[i].reached) {
            flow_to(walk, insn->label);
            walk->depth = flow->before[i].depth;
            memcpy(walk->stack, &walk->at_labels[insn->label * walk->width],
                   sizeof(Origins) * (size_t)walk->depth);
        }
        if (info->form == FORM_PSEUDO || !flow->before[i].reached)
            continue;
        if (info->family == FAMILY_SHUFFLE) {
            walk->depth = shuffle_apply(flow_shuffle_by_values(insn->op, &flow->before[i]), walk->stack,
                                        walk->depth, sizeof(Origins));
            continue;
        }
        int count = flow_pops(insn);
        walk->depth -= count;
        Origins result = step(walk, insn, walk->stack + walk->depth, count);
        if (flow_pushes(insn) != 'V')
            walk->stack[walk->depth++] = result;
        if (info->form == FORM_LABEL)
            flow_to(walk, insn->label);
        if (info->form == FORM_SWITCH) {
            flow_to(walk, insn->table->otherwise);
            EACH (item, insn->table->cases)
                flow_to(walk, item->target);
        }
        if (info->flow != FLOW_NEXT && info->flow != FLOW_BRANCH)
            walk->depth = 0;
    }
}

static void seed_operands(Walk *walk) {
    const Member *member = walk->method.member;
    int slot = 0;
    int position = 0;
    if (!(member->access & ACC_STATIC)) {
        bool is_value = rule_is(library_class_rule(walk->library, walk->method.class), "value");
        walk->locals[slot++] = !strcmp(member->name, "<init>") ? FROM_NEW : is_value ? 0 : FROM_RECEIVER;
        position++;
    }
    EACH_PARAMETER (type, member->descriptor) {
        walk->locals[slot] = typed(walk, type, operand_bit(position++));
        slot += kind_width(descriptor_kind(type));
    }
}

// Within a cycle of calls this gives what is known so far.
static Summary *summarise(EffectAnalysis *analysis, Declaration method) {
    Arena *arena = analysis->library->arena;
    MapEntry *entry = map_enter_bytes(&analysis->summaries, &method.member, sizeof method.member);
    Summary *summary = entry->pointer ? entry->pointer : (entry->pointer = NEW(arena, Summary));
    if (summary->round == analysis->round)
        return summary;
    summary->round = analysis->round;
    if (!summary->flow)
        summary->flow = flow_analyse(arena, method.class, method.member);
    const Code *code = method.member->code;
    Arena scratch = {0};
    Walk walk = {analysis, analysis->library, method, &summary->effects, .width = code->max_stack + 2};
    walk.locals = NEW_ARRAY(&scratch, Origins, code->max_locals + 1);
    walk.stack = NEW_ARRAY(&scratch, Origins, walk.width);
    walk.at_labels = NEW_ARRAY(&scratch, Origins, walk.width * (code->label_count + 1));
    seed_operands(&walk);
    Effects before = summary->effects;
    do {
        walk.grew = false;
        walk_code(&walk, summary->flow);
    } while (walk.grew);
    analysis->grew |= memcmp(&before, &summary->effects, sizeof before) != 0;
    arena_free(&scratch);
    return summary;
}

Effects effects_of(EffectAnalysis *analysis, Declaration method) {
    return summarise(analysis, method)->effects;
}
