// Summarises each class as it passes, so that the class itself need not be kept.
#include "liftbits/program.h"

#include <string.h>

#include "flow/flow.h"
#include "flow/graph.h"

static const char *const jdk_packages[] = {
#include "jdk_packages.inc"
};

typedef struct {
    const ClassInfo *class;
    Signature signature;
} MemberKey;

void program_open(Program *program) {
    Map empty = {.arena = &program->arena};
    *program = (Program){.jdk_packages = empty,
                         .option_fields = empty,
                         .classes = empty,
                         .signatures = empty,
                         .members = empty,
                         .calls = empty};
    for (int i = 0; i < LENGTH(jdk_packages); i++)
        map_enter(&program->jdk_packages, jdk_packages[i]);
}

void program_close(Program *program) {
    buffer_free(&program->key);
    arena_free(&program->arena);
}

static bool starts_with(const char *text, const char *prefix) {
    return !strncmp(text, prefix, strlen(prefix));
}

ClassInfo *program_class(Program *program, const char *name) {
    MapEntry *entry = map_enter(&program->classes, name);
    if (!entry->pointer) {
        const char *slash = strrchr(name, '/');
        bool in_jdk = starts_with(name, "java/") ||
                      (slash && map_find_bytes(&program->jdk_packages, name, (size_t)(slash - name)));
        ClassInfo *class = NEW(&program->arena, ClassInfo);
        *class = (ClassInfo){.name = arena_strdup(&program->arena, name),
                             .origin = in_jdk ? ORIGIN_JDK : ORIGIN_UNKNOWN};
        entry->pointer = class;
    }
    return entry->pointer;
}

static Signature signature_of(Program *program, const char *name, const char *descriptor) {
    buffer_clear(&program->key);
    buffer_add(&program->key, name, strlen(name) + 1);
    buffer_add_text(&program->key, descriptor);
    return map_enter_bytes(&program->signatures, program->key.bytes, program->key.length)->key;
}

Use program_use(Program *program, const Insn *insn) {
    if (insn->op == OP_NEW)
        return (Use){.op = OP_NEW, .owner = program_class(program, insn->class_name)};
    return (Use){.op = insn->op,
                 .owner = program_class(program, insn->member->owner),
                 .signature = signature_of(program, insn->member->name, insn->member->descriptor)};
}

MemberInfo *program_member(const Program *program, const ClassInfo *class, Signature signature) {
    MapEntry *entry = map_find_bytes(&program->members, &(MemberKey){class, signature}, sizeof(MemberKey));
    return entry ? entry->pointer : NULL;
}

void program_add_option(Program *program, const Option *option) {
    if (option->kind != OPTION_FIELD)
        return;
    MemberKey key = {program_class(program, option->owner),
                     signature_of(program, option->target, option->descriptor)};
    map_enter_bytes(&program->option_fields, &key, sizeof key);
}

// The versions of an uncertain class share their members.
static MemberInfo *add_member(Program *program, ClassInfo *class, const Member *member) {
    MemberKey key = {class, signature_of(program, member->name, member->descriptor)};
    MapEntry *entry = map_enter_bytes(&program->members, &key, sizeof key);
    if (!entry->pointer) {
        MemberInfo *info = NEW(&program->arena, MemberInfo);
        *info = (MemberInfo){.class = class,
                             .access = member->access,
                             .is_option = map_find_bytes(&program->option_fields, &key, sizeof key)};
        entry->pointer = info;
    }
    return entry->pointer;
}

// The static final field of this class that the instruction assigns, or NULL.
static MemberInfo *final_assigned_by(Program *program, const ClassInfo *class, const Insn *insn) {
    if (insn->op != OP_PUTSTATIC)
        return NULL;
    MemberInfo *field = program_member(program, class, program_use(program, insn).signature);
    return field && field->access & ACC_STATIC && field->access & ACC_FINAL ? field : NULL;
}

static bool asks_assertion_status(const Insn *insn) {
    return insn->op == OP_INVOKEVIRTUAL && !strcmp(insn->member->owner, "java/lang/Class") &&
           !strcmp(insn->member->name, "desiredAssertionStatus");
}

// Whether it only sets the class's own final fields, to constants or from desiredAssertionStatus.
static bool is_simple_initialiser(Program *program, const ClassInfo *class, const Code *code,
                                  Arena *scratch) {
    bool *passed = NEW_ARRAY(scratch, bool, code->label_count);
    bool class_on_top = false;
    EACH (insn, code->insns) {
        if (insn->op == OP_LABEL)
            passed[insn->label] = true;
        if (!insn_is_real(insn))
            continue;
        if (class_on_top != asks_assertion_status(insn))
            return false;
        class_on_top = insn->op == OP_LDC && insn->constant.kind == CONST_CLASS;
        Family family = opcodes[insn->op].family;
        bool simple = insn->op == OP_RETURN || asks_assertion_status(insn);
        if (family == FAMILY_CONSTANT)
            simple = insn->op != OP_LDC || insn->constant.kind <= CONST_CLASS;
        else if (family == FAMILY_TEST || family == FAMILY_JUMP)
            simple = !passed[insn->label];
        else if (final_assigned_by(program, class, insn))
            simple = !strcmp(insn->member->owner, class->name);
        if (!simple)
            return false;
    }
    return !code->handlers.count;
}

static bool always_needs_check(const Insn *insn) {
    Family family = opcodes[insn->op].family;
    if (insn->op == OP_LDC)
        return insn->constant.kind == CONST_DYNAMIC;
    return family == FAMILY_ARRAY_LOAD || family == FAMILY_ARRAY_STORE || family == FAMILY_DYNAMIC ||
           family == FAMILY_SUBROUTINE || (family == FAMILY_FIELD && insn->op != OP_GETSTATIC) ||
           insn->op == OP_INVOKEINTERFACE || insn->op == OP_MONITORENTER;
}

static void summarise_cleanness(Program *program, MemberInfo *info, const Member *method) {
    if (method->access & ACC_SYNCHRONIZED ||
        (info->class->has_instance_option && !strcmp(method->name, "<init>")))
        return;
    EACH (insn, method->code->insns)
        if (always_needs_check(insn))
            return;
    info->is_clean = true;
    *PUSH(&program->arena, program->methods) = info;
    EACH (insn, method->code->insns)
        if (insn->op == OP_NEW || insn->op == OP_GETSTATIC || opcodes[insn->op].family == FAMILY_CALL)
            *PUSH(&program->arena, info->uses) = program_use(program, insn);
}

static void summarise_constructor(Program *program, MemberInfo *info, const Class *class,
                                  const Member *method, Arena *scratch) {
    const Flow *flow = flow_analyse(scratch, class, method);
    for (int i = 0; i < method->code->insns.count; i++) {
        const Insn *insn = &method->code->insns.at[i];
        const FlowState *state = &flow->before[i];
        if (state->before_super &&
            (insn->op == OP_GETSTATIC || insn->op == OP_GETFIELD || opcodes[insn->op].family == FAMILY_CALL))
            *PUSH(&program->arena, info->early_uses) = program_use(program, insn);
    }
}

static void add_methods(Program *program, ClassInfo *info, const Class *class, Arena *scratch) {
    const Code *simple = NULL;
    EACH (method, class->methods)
        if (method->code && !strcmp(method->name, "<clinit>")) {
            if (is_simple_initialiser(program, info, method->code, scratch))
                simple = method->code;
            else
                info->has_initialiser = true;
        }
    for (int i = 0; simple && i < simple->insns.count; i++) {
        MemberInfo *field = final_assigned_by(program, info, &simple->insns.at[i]);
        if (field) {
            field->has_constant = false;
            field->is_set_to_constant = true;
        }
    }
    EACH (method, class->methods) {
        MemberInfo *member = add_member(program, info, method);
        if (!method->code || method->code == simple)
            continue;
        info->has_defaults |= !(method->access & ACC_STATIC);
        summarise_cleanness(program, member, method);
        if (!strcmp(method->name, "<init>") && !class->lifted)
            summarise_constructor(program, member, class, method, scratch);
        EACH (insn, method->code->insns) {
            MemberInfo *field = final_assigned_by(program, info, insn);
            if (field)
                field->has_constant = field->is_set_to_constant = false;
        }
    }
}

static ClassInfo *add_supertype(Program *program, ClassInfo *class, const char *name) {
    ClassInfo *supertype = program_class(program, name);
    *PUSH(&program->arena, supertype->subtypes) = class;
    return supertype;
}

static void link_class(Program *program, ClassInfo *info, const Class *class) {
    info->super = class->super_name ? add_supertype(program, info, class->super_name) : NULL;
    // Such a class never loads, and no search must go round in it.
    for (const ClassInfo *above = info->super; above; above = above->super)
        if (above == info) {
            info->super = NULL;
            info->origin = ORIGIN_UNCERTAIN;
        }
    EACH (name, class->interfaces)
        *PUSH(&program->arena, info->interfaces) = add_supertype(program, info, *name);
}

void program_add_class(Program *program, const Class *class) {
    ClassInfo *info = program_class(program, class->name);
    if (info->origin == ORIGIN_JDK)
        return;
    // Another JDK than the one that vlift was built with may own more packages under these two names.
    bool may_be_hidden = starts_with(class->name, "jdk/") || starts_with(class->name, "sun/");
    bool certain = info->origin == ORIGIN_UNKNOWN && !class->entry_name && !class->lifted && !may_be_hidden;
    info->origin = certain ? ORIGIN_STREAM : ORIGIN_UNCERTAIN;
    info->access = class->access;
    link_class(program, info, class);
    EACH (field, class->fields) {
        MemberInfo *member = add_member(program, info, field);
        member->has_constant =
            field->constant_value && field->access & ACC_STATIC && field->access & ACC_FINAL;
        info->has_initialiser |= member->is_option && field->access & ACC_STATIC;
        info->has_instance_option |= member->is_option && !(field->access & ACC_STATIC);
    }
    Arena scratch = {0};
    add_methods(program, info, class, &scratch);
    arena_free(&scratch);
}
