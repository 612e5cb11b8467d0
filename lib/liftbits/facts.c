// Proves @clean, @own, @ready and @early from the summaries. docs/analysis.md says what each promises.
#include "liftbits/facts.h"

#include <string.h>

#include "ir/descriptor.h"
#include "liftbits/resolve.h"

// What holds of a call wherever it stands.
struct CallInfo {
    bool is_own, is_clean, is_early;
    Resolution resolution;
    MemberInfos callers; // the methods that are clean only if this is
};

// One that is only mentioned may be defined at run time, and is then lifted like any other.
static bool is_unsure(const ClassInfo *class) {
    return class->origin == ORIGIN_UNCERTAIN || class->origin == ORIGIN_UNKNOWN;
}

static bool initialisation_runs_code(Program *program, ClassInfo *class) {
    if (class->start != START_UNDECIDED)
        return class->start == START_RUNS_CODE;
    bool runs = class->has_initialiser || is_unsure(class);
    if (!(class->access & ACC_INTERFACE)) {
        Arena scratch = {0};
        ClassInfos ancestors = ancestors_of(program, &scratch, class);
        EACH (entry, ancestors) {
            const ClassInfo *ancestor = *entry;
            bool initialised = !(ancestor->access & ACC_INTERFACE) || ancestor->has_defaults; // JVMS 5.5
            runs |= is_unsure(ancestor) || (initialised && ancestor->has_initialiser);
        }
        arena_free(&scratch);
    }
    class->start = runs ? START_RUNS_CODE : START_SILENT;
    return runs;
}

static int ready_mark(Program *program, const ClassInfo *user, ClassInfo *declarer) {
    if (!initialisation_runs_code(program, declarer))
        return MARK_READY;
    for (; user && user->origin == ORIGIN_STREAM; user = user->super)
        if (user == declarer)
            return MARK_READY;
    return 0;
}

static int member_ready_mark(Program *program, const ClassInfo *user, ClassInfo *owner, Resolution found) {
    if (found.uncertain)
        return 0;
    if (found.member)
        return ready_mark(program, user, found.member->class);
    Arena scratch = {0};
    ClassInfos ancestors = ancestors_of(program, &scratch, owner);
    int mark = MARK_READY;
    EACH (ancestor, ancestors)
        mark = is_unsure(*ancestor) ? 0 : mark;
    arena_free(&scratch);
    return mark;
}

static int static_field_marks(Program *program, const ClassInfo *user, Use use) {
    Resolution found = resolve_field(program, use.owner, use.signature);
    int ready = member_ready_mark(program, user, use.owner, found);
    const MemberInfo *field = found.member;
    if (!field || found.uncertain || found.past_outsider || field->is_option)
        return ready;
    // A supertype's initialiser runs first, and could see the field before it is set.
    bool clean = field->has_constant ||
                 (field->is_set_to_constant && !initialisation_runs_code(program, field->class));
    return clean ? ready | MARK_CLEAN : ready;
}

static bool may_hold_option(Program *program, Use read) {
    Resolution found = resolve_field(program, read.owner, read.signature);
    if (found.member && found.member->is_option)
        return true;
    char type = read.signature[strlen(read.signature) + 1];
    bool may_change = found.uncertain || (found.member && !(found.member->access & ACC_FINAL));
    return read.op == OP_GETFIELD || (type != 'L' && type != '[' && may_change);
}

static bool is_constructor_call(Use call) {
    return call.op == OP_INVOKESPECIAL && !strcmp(call.signature, "<init>");
}

// Whether a call other than of the program's constructors could meet something conditional.
static bool may_meet_state(Use call) {
    const char *descriptor = call.signature + strlen(call.signature) + 1;
    if (!is_constructor_call(call))
        return strcmp(call.signature, "getClass") != 0 && strcmp(call.signature, "requireNonNull") != 0;
    EACH_PARAMETER (type, descriptor)
        if (descriptor_kind(type) == 'A' &&
            strncmp(type, "Ljava/lang/String;", strlen("Ljava/lang/String;")) != 0)
            return true;
    return false;
}

static bool meets_option_early(Program *program, Arena *scratch, Use call) {
    Uses pending = {0};
    int search = ++program->visit;
    *PUSH(scratch, pending) = call;
    while (pending.count) {
        Use use = pending.at[--pending.count];
        MemberInfo *constructor =
            is_constructor_call(use) ? program_member(program, use.owner, use.signature) : NULL;
        bool is_field = opcodes[use.op].family == FAMILY_FIELD;
        if (!constructor && (is_field ? may_hold_option(program, use) : may_meet_state(use)))
            return true;
        if (!constructor || constructor->visit == search)
            continue;
        constructor->visit = search;
        EACH (early, constructor->early_uses)
            *PUSH(scratch, pending) = *early;
    }
    return false;
}

static bool is_harmless_jdk_call(Use call) {
    const char *owner = call.owner->name;
    if (is_constructor_call(call))
        return !strcmp(owner, "java/lang/Object") || !strcmp(owner, "java/lang/Record");
    return call.op == OP_INVOKESTATIC && !strcmp(owner, "java/lang/Math") &&
           strcmp(call.signature, "random") != 0;
}

// Whether no class that is defined at run time could override the method.
static bool is_bound(Program *program, Use call) {
    if (call.op != OP_INVOKEVIRTUAL)
        return call.op != OP_INVOKEINTERFACE;
    const MemberInfo *resolved = resolve_method(program, call.owner, call.signature).member;
    return call.owner->access & ACC_FINAL || (resolved && resolved->access & (ACC_PRIVATE | ACC_FINAL));
}

static void examine_call(Program *program, CallInfo *info, Use call) {
    Arena scratch = {0};
    MemberInfos targets = {0};
    info->is_own = resolve_targets(program, &scratch, call, &targets);
    info->is_clean = info->is_own && is_bound(program, call);
    EACH (target, targets)
        info->is_clean &= (*target)->is_clean;
    for (int i = 0; info->is_clean && i < targets.count; i++)
        *PUSH(&program->arena, targets.at[i]->reached_by) = info;
    info->is_clean |= is_harmless_jdk_call(call);
    info->is_early = is_constructor_call(call) && info->is_own && meets_option_early(program, &scratch, call);
    if (call.op == OP_INVOKESTATIC)
        info->resolution = resolve_method(program, call.owner, call.signature);
    arena_free(&scratch);
}

static CallInfo *call_info(Program *program, const ClassInfo *user, Use call) {
    // Whichever superclass a super call names, the search starts at the direct one (JVMS 6.5).
    if (call.op == OP_INVOKESPECIAL && !is_constructor_call(call) && call.owner != user &&
        call.owner->origin == ORIGIN_STREAM && !(call.owner->access & ACC_INTERFACE))
        call.owner = user->origin == ORIGIN_STREAM && user->super
                         ? user->super
                         : program_class(program, "java/lang/Object");
    uintptr_t key[] = {call.op, (uintptr_t)call.owner, (uintptr_t)call.signature};
    MapEntry *entry = map_enter_bytes(&program->calls, key, sizeof key);
    if (!entry->pointer) {
        entry->pointer = NEW(&program->arena, CallInfo);
        examine_call(program, entry->pointer, call);
    }
    return entry->pointer;
}

static int call_marks(Program *program, const ClassInfo *user, Use call) {
    const CallInfo *info = call_info(program, user, call);
    int ready =
        call.op == OP_INVOKESTATIC ? member_ready_mark(program, user, call.owner, info->resolution) : 0;
    bool clean = info->is_clean && (ready || call.op != OP_INVOKESTATIC);
    return ready | (clean ? MARK_CLEAN : 0) | (info->is_own ? MARK_OWN : 0) |
           (info->is_early ? MARK_EARLY : 0);
}

int facts_marks(Program *program, const ClassInfo *user, Use use) {
    if (use.op == OP_NEW)
        return ready_mark(program, user, use.owner);
    if (use.op == OP_GETSTATIC || use.op == OP_PUTSTATIC)
        return static_field_marks(program, user, use);
    return opcodes[use.op].family == FAMILY_CALL ? call_marks(program, user, use) : 0;
}

// Also lists the method with each call that it relies on.
static bool uses_are_clean(Program *program, MemberInfo *method) {
    EACH (use, method->uses) {
        bool is_call = opcodes[use->op].family == FAMILY_CALL;
        int needed = is_call ? MARK_CLEAN : use->op == OP_NEW ? MARK_READY : MARK_READY | MARK_CLEAN;
        if ((facts_marks(program, method->class, *use) & needed) != needed)
            return false;
        if (is_call) {
            CallInfo *call = call_info(program, method->class, *use);
            *PUSH(&program->arena, call->callers) = method;
        }
    }
    return true;
}

// Methods are taken to be clean until shown otherwise, so that recursion alone spoils none.
void facts_settle(Program *program) {
    MemberInfos spoiled = {0};
    EACH (method, program->methods)
        if (!uses_are_clean(program, *method))
            *PUSH(&program->arena, spoiled) = *method;
    while (spoiled.count) {
        MemberInfo *method = spoiled.at[--spoiled.count];
        if (!method->is_clean)
            continue;
        method->is_clean = false;
        EACH (call, method->reached_by) {
            for (int i = 0; (*call)->is_clean && i < (*call)->callers.count; i++)
                *PUSH(&program->arena, spoiled) = (*call)->callers.at[i];
            (*call)->is_clean = false;
        }
    }
}
