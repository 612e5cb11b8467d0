// Searches of the class hierarchy. Classes outside the stream are opaque, but for three whose methods are
// known.
#include "liftbits/resolve.h"

#include <assert.h>
#include <string.h>

static bool is_listed(const char *name, const char *const *names) {
    for (; *names; names++)
        if (!strcmp(name, *names))
            return true;
    return false;
}

static bool is_named_like_object_method(Signature signature) {
    static const char *const names[] = {"<init>", "clone",     "equals",   "finalize", "getClass", "hashCode",
                                        "notify", "notifyAll", "toString", "wait",     NULL};
    return is_listed(signature, names);
}

static bool outsider_may_declare(const ClassInfo *class, Signature signature) {
    static const char *const of_enum[] = {"compareTo", "describeConstable", "getDeclaringClass", "name",
                                          "ordinal",   "readObject",        "readObjectNoData",  "valueOf",
                                          NULL};
    if (!strcmp(class->name, "java/lang/Enum"))
        return is_named_like_object_method(signature) || is_listed(signature, of_enum);
    if (!strcmp(class->name, "java/lang/Object") || !strcmp(class->name, "java/lang/Record"))
        return is_named_like_object_method(signature);
    return true;
}

ClassInfos ancestors_of(Program *program, Arena *arena, ClassInfo *class) {
    ClassInfos found = {0}, pending = {0};
    int visit = ++program->visit;
    *PUSH(arena, pending) = class;
    while (pending.count) {
        ClassInfo *next = pending.at[--pending.count];
        if (next->visit == visit)
            continue;
        next->visit = visit;
        *PUSH(arena, found) = next;
        if (next->super)
            *PUSH(arena, pending) = next->super;
        for (int i = next->interfaces.count - 1; i >= 0; i--)
            *PUSH(arena, pending) = next->interfaces.at[i];
    }
    return found;
}

Resolution resolve_field(Program *program, ClassInfo *class, Signature signature) {
    Resolution result = {.member = program_member(program, class, signature),
                         .uncertain = class->origin == ORIGIN_UNCERTAIN};
    if (result.member || !is_in_stream(class))
        return result;
    Arena scratch = {0};
    ClassInfos ancestors = ancestors_of(program, &scratch, class);
    for (int i = 1; i < ancestors.count && !result.member; i++) {
        const ClassInfo *ancestor = ancestors.at[i];
        result.member = program_member(program, ancestor, signature);
        result.uncertain |= ancestor->origin == ORIGIN_UNCERTAIN;
        result.past_outsider |= !is_in_stream(ancestor) && strcmp(ancestor->name, "java/lang/Object") != 0;
    }
    arena_free(&scratch);
    return result;
}

static bool is_inheritable(const MemberInfo *method) {
    return method && !(method->access & (ACC_PRIVATE | ACC_STATIC));
}

// The one default method among the most specific declarations in the class's interfaces; failing that, an
// abstract one of those. An interface of the JDK cannot override one of the program, so it changes nothing.
static Resolution search_interfaces(Program *program, Arena *scratch, ClassInfo *class, Signature signature) {
    ClassInfos ancestors = ancestors_of(program, scratch, class), overridden = {0};
    MemberInfos declared = {0};
    EACH (ancestor, ancestors) {
        if ((*ancestor)->origin == ORIGIN_UNKNOWN || (*ancestor)->origin == ORIGIN_UNCERTAIN)
            return (Resolution){.past_outsider = true, .uncertain = is_in_stream(*ancestor)};
        MemberInfo *method = program_member(program, *ancestor, signature);
        if (!is_inheritable(method))
            continue;
        *PUSH(scratch, declared) = method;
        ClassInfos above = ancestors_of(program, scratch, *ancestor);
        for (int i = 1; i < above.count; i++)
            *PUSH(scratch, overridden) = above.at[i];
    }
    int visit = ++program->visit, defaults = 0;
    EACH (ancestor, overridden)
        (*ancestor)->visit = visit;
    MemberInfo *best = NULL;
    EACH (method, declared) {
        bool is_default = !((*method)->access & ACC_ABSTRACT);
        if ((*method)->class->visit == visit)
            continue;
        defaults += is_default;
        if (is_default || !best)
            best = *method;
    }
    return (Resolution){.member = defaults > 1 ? NULL : best};
}

static Resolution search(Program *program, ClassInfo *class, Signature signature, bool selecting) {
    assert(class);
    for (const ClassInfo *above = class; above; above = above->super) {
        if (above->origin == ORIGIN_UNCERTAIN)
            return (Resolution){.uncertain = true};
        if (!is_in_stream(above) && outsider_may_declare(above, signature))
            return (Resolution){.past_outsider = true};
        MemberInfo *method = program_member(program, above, signature);
        if (selecting ? is_inheritable(method) : method != NULL)
            return (Resolution){.member = method};
    }
    Arena scratch = {0};
    Resolution result = search_interfaces(program, &scratch, class, signature);
    arena_free(&scratch);
    return result;
}

Resolution resolve_method(Program *program, ClassInfo *class, Signature signature) {
    return search(program, class, signature, false);
}

static bool add_target(Arena *arena, MemberInfos *targets, MemberInfo *method) {
    if (!method || method->access & (ACC_ABSTRACT | ACC_NATIVE))
        return false;
    if (!targets->count || targets->at[targets->count - 1] != method)
        *PUSH(arena, *targets) = method;
    return true;
}

static size_t package_length(const ClassInfo *class) {
    const char *slash = strrchr(class->name, '/');
    return slash ? (size_t)(slash - class->name) : 0;
}

// A method of another package overrides one with package access only by way of a third (JVMS 5.4.5).
static bool surely_overrides(const MemberInfo *method, const MemberInfo *resolved) {
    if (!resolved || resolved->access & (ACC_PUBLIC | ACC_PROTECTED))
        return true;
    size_t length = package_length(method->class);
    return length == package_length(resolved->class) &&
           !strncmp(method->class->name, resolved->class->name, length);
}

static ClassInfos descendants_of(Program *program, Arena *arena, ClassInfo *class) {
    ClassInfos found = {0};
    class->visit = ++program->visit;
    *PUSH(arena, found) = class;
    for (int i = 0; i < found.count; i++)
        EACH (subtype, found.at[i]->subtypes)
            if ((*subtype)->visit != program->visit) {
                (*subtype)->visit = program->visit;
                *PUSH(arena, found) = *subtype;
            }
    return found;
}

bool resolve_targets(Program *program, Arena *arena, Use call, MemberInfos *targets) {
    bool on_interface = call.op == OP_INVOKEINTERFACE;
    if (call.owner->origin != ORIGIN_STREAM || (on_interface && is_named_like_object_method(call.signature)))
        return false;
    MemberInfo *resolved = resolve_method(program, call.owner, call.signature).member;
    if (call.op == OP_INVOKESTATIC || call.op == OP_INVOKESPECIAL ||
        (resolved && resolved->access & (ACC_PRIVATE | ACC_FINAL)))
        return add_target(arena, targets, resolved);
    // A lambda would inherit whatever an interface of the JDK has by this name.
    if (on_interface && !resolved)
        return false;
    ClassInfos receivers = descendants_of(program, arena, call.owner);
    EACH (receiver, receivers) {
        if ((*receiver)->origin == ORIGIN_UNCERTAIN)
            return false;
        if ((*receiver)->access & (ACC_ABSTRACT | ACC_INTERFACE))
            continue;
        MemberInfo *selected = search(program, *receiver, call.signature, true).member;
        if (!add_target(arena, targets, selected) || !surely_overrides(selected, resolved))
            return false;
    }
    return targets->count || on_interface;
}
