#include "audit/claims.h"

#include <string.h>

#include "audit/effects.h"

#define WITHOUT_CLAIM "lift borrows unknown deep global threads unlifted caller"

typedef struct {
    const char *word, *note;
} Verdict;

typedef struct {
    Declaration declared; // without a member for the class as a whole
    const char *rule;
    bool is_given;
} Claim;

typedef VEC(Claim) Claims;

static const Verdict proved = {"proved", ""};

static Verdict failed(const char *note) {
    return (Verdict){"failed", note};
}

static Verdict open_to_trial(const char *note) {
    return (Verdict){"open", note};
}

// Such a method runs on the real objects with no look at what its other operands reach.
static Verdict judge_unwatched(const char *rule, Effects effects) {
    bool reads_nothing = rule_is(rule, "always makes");
    if (reads_nothing && (effects.reads & FROM_OPERANDS))
        return failed("reads the state of an operand");
    if (rule_is(rule, "makes iterates") && (effects.result & FROM_OPERANDS) && !effects.calls)
        return failed("may give back an operand, or part of one");
    if (effects.calls & FROM_OPERANDS)
        return open_to_trial("calls a method of an operand");
    if (rule_is(rule, "makes iterates") && (effects.result & ~FROM_NEW))
        return open_to_trial("may give an object that is not new");
    return proved;
}

static Verdict judge_effects(const char *rule, Effects effects) {
    Origins may_write = rule_is(rule, "confined container calls") ? FROM_OPERANDS
                        : rule_is(rule, "steps writes files")     ? FROM_RECEIVER
                                                                  : 0;
    if (effects.writes & FROM_OPERANDS & ~may_write)
        return failed(effects.write);
    if (effects.global)
        return failed(effects.global);
    Verdict unwatched =
        rule_is(rule, "pure observes confined container calls") ? proved : judge_unwatched(rule, effects);
    if (*unwatched.note)
        return unwatched;
    if (effects.unchecked)
        return open_to_trial(effects.unchecked);
    if ((effects.writes | effects.calls) & (FROM_STATIC | FROM_VALUE))
        return open_to_trial("may change an object that its class keeps");
    if (!rule_is(rule, "always") && (effects.result & (FROM_STATIC | FROM_VALUE)))
        return open_to_trial("may give an object that its class keeps");
    return proved;
}

// Lifted, it would give the field a shadow, which the JDK's real code does not see.
static bool assigns_static_object(const Member *method) {
    if (!method->code || !strcmp(method->name, "<clinit>"))
        return false;
    EACH (insn, method->code->insns)
        if (insn->op == OP_PUTSTATIC && strchr("L[", *insn->member->descriptor))
            return true;
    return false;
}

static Verdict judge_method(EffectAnalysis *analysis, const Claim *claim) {
    if (!strcmp(claim->rule, "lift") && assigns_static_object(claim->declared.member))
        return failed("assigns a static field");
    // That model stands in for nothing: it only chooses between a direct call and lifted code.
    bool is_modelled = strchr(claim->rule, '+') && !strstr(claim->rule, "+BufferModel");
    if (rule_is(claim->rule, WITHOUT_CLAIM) || is_modelled)
        return (Verdict){is_modelled ? "modelled" : "free", ""};
    if (!claim->declared.member->code)
        return open_to_trial("is native");
    return judge_effects(claim->rule, effects_of(analysis, claim->declared));
}

// The first method other than a constructor that assigns the field; only its own class is searched.
static const Member *assigner_of(const Class *class, const Member *field) {
    EACH (method, class->methods) {
        bool builds = *method->name == '<' || !strcmp(method->name, "readObject");
        for (int i = 0; !builds && method->code && i < method->code->insns.count; i++) {
            const Insn *insn = &method->code->insns.at[i];
            if (insn->op == OP_PUTFIELD && !strcmp(insn->member->name, field->name) &&
                !strcmp(insn->member->owner, class->name))
                return method;
        }
    }
    return NULL;
}

static Verdict judge_value(Library *library, const Class *value) {
    Verdict verdict = proved;
    for (const Class *class = value; class; class = library_class(library, class->super_name)) {
        if (class != value &&
            (!strcmp(class->name, "java/lang/Enum") || rule_is(library_class_rule(library, class), "value")))
            break;
        EACH (field, class->fields) {
            if (field->access & ACC_STATIC)
                continue;
            const Member *assigner = assigner_of(class, field);
            if (assigner)
                return failed(
                    arena_printf(library->arena, "%s changes the field %s", assigner->name, field->name));
            if (!(field->access & ACC_FINAL) && (field->access & (ACC_PUBLIC | ACC_PROTECTED)))
                return failed(arena_printf(library->arena, "anyone may change the field %s", field->name));
            if (!library_is_stateless(library, field->descriptor) && !*verdict.note)
                verdict =
                    open_to_trial(arena_printf(library->arena, "the field %s may hold state", field->name));
        }
    }
    return verdict;
}

static bool is_given(const Library *library, const BarrierTable *known, Declaration declared) {
    const char *name = declared.member ? declared.member->name : NULL;
    const char *descriptor = declared.member ? declared.member->descriptor : NULL;
    const char *rule = barrier_table_find(library->table, declared.class->name, name, descriptor);
    const char *before = known ? barrier_table_find(known, declared.class->name, name, descriptor) : NULL;
    return known && (!rule || (before && !strcmp(rule, before)));
}

static void collect_claims(Library *library, const BarrierTable *known, const Class *class, Claims *claims) {
    Declaration declared = {class, NULL};
    const char *rule = library_class_rule(library, class);
    if (rule)
        *PUSH(library->arena, *claims) = (Claim){declared, rule, is_given(library, known, declared)};
    EACH (method, class->methods) {
        declared.member = method;
        rule = library_method_rule(library, declared);
        if (rule && !(method->access & ACC_ABSTRACT) && strcmp(method->name, "<clinit>") != 0)
            *PUSH(library->arena, *claims) = (Claim){declared, rule, is_given(library, known, declared)};
    }
}

static Verdict judge(EffectAnalysis *analysis, const Claim *claim) {
    if (claim->is_given)
        return (Verdict){"given", ""};
    if (claim->declared.member)
        return judge_method(analysis, claim);
    return rule_is(claim->rule, "value") ? judge_value(analysis->library, claim->declared.class)
                                         : (Verdict){"free", ""};
}

// The key is a package or a class with a star, a class, or a class, a dot and a method.
static bool applies_to_anything(Library *library, const char *key) {
    size_t owner_length = strcspn(key, ".*");
    if (key[owner_length] == '*') {
        EACH (name, library->names)
            if (!strncmp(*name, key, owner_length))
                return true;
        return false;
    }
    const Class *class = library_class(library, arena_strndup(library->arena, key, owner_length));
    const char *wanted = key + owner_length + 1;
    if (!class || !key[owner_length] || *wanted == '*')
        return class != NULL;
    EACH (method, class->methods) {
        const char *rest = has_prefix(wanted, method->name) ? wanted + strlen(method->name) : NULL;
        if (rest && (!*rest || !strcmp(rest, method->descriptor)))
            return true;
    }
    return false;
}

static void write_idle_rules(Library *library, const BarrierTable *known, FILE *out) {
    const Map *rules = &library->table->rules;
    for (uint32_t i = 0; i < rules->capacity; i++) {
        const char *key = rules->entries[i].key;
        if (key && !(known && map_find(&known->rules, key)) && !applies_to_anything(library, key))
            fprintf(out, "idle\t%s\t%s\t\tnames nothing\n", (const char *)rules->entries[i].pointer, key);
    }
}

void claims_write(Library *library, const BarrierTable *known, FILE *out) {
    Claims claims = {0};
    EACH (name, library->names)
        collect_claims(library, known, library_class(library, *name), &claims);
    EffectAnalysis analysis = {library, .summaries.arena = library->arena, .grew = true};
    while (analysis.grew) {
        analysis.grew = false;
        analysis.round++;
        EACH (claim, claims)
            judge(&analysis, claim);
    }
    EACH (claim, claims) {
        Verdict verdict = judge(&analysis, claim);
        const Member *member = claim->declared.member;
        fprintf(out, "%s\t%s\t%s\t%s%s\t%s\n", verdict.word, claim->rule, claim->declared.class->name,
                member ? member->name : "", member ? member->descriptor : "", verdict.note);
    }
    write_idle_rules(library, known, out);
}
