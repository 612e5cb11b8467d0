// A likely option is a boolean or enum field that the code reads and that is static or has a setter; or a
// property, a variable or an argument that the code asks for by a literal name.
#include "options/suggest.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "ir/text.h"
#include "options/discover.h"

typedef enum { STATIC_FIELD, INSTANCE_FIELD, PROPERTY, VARIABLE, ARGUMENT, GROUP_COUNT } Group;

static const char *const headings[GROUP_COUNT] = {"Static fields", "Instance fields with a setter",
                                                  "System properties", "Environment variables", "Arguments"};

// Calls that take a name as their first argument.
static const struct {
    const char *owner, *method;
    Group group;
    bool is_boolean;
} lookups[] = {
    {"java/lang/Boolean", "getBoolean", PROPERTY, true},
    {"java/lang/Integer", "getInteger", PROPERTY, false},
    {"java/lang/Long", "getLong", PROPERTY, false},
    {"java/lang/System", "getProperty", PROPERTY, false},
    {"java/lang/System", "getenv", VARIABLE, false},
    {"java/lang/String", "equals", ARGUMENT, true},
    {"java/lang/String", "equalsIgnoreCase", ARGUMENT, true},
};

// The JVM sets these itself.
static const char *const platform_properties[] = {"java.", "os.",   "user.", "file.",
                                                  "path.", "line.", "sun.",  "jdk."};

typedef struct {
    const char *name;
    Group group;
    int reads;
    const char *type; // of a field, once its declaration has shown it fit
    bool has_setter, is_boolean, is_annotated;
} Candidate;

typedef struct {
    Arena arena;
    Map by_name, enums; // the second by descriptor
    VEC(Candidate *) candidates;
} Survey;

static Candidate *candidate_for(Survey *survey, Group group, const char *name) {
    Arena scratch = {0};
    MapEntry *entry = map_enter(&survey->by_name, arena_printf(&scratch, "%d%s", group, name));
    arena_free(&scratch);
    if (!entry->pointer) {
        Candidate *candidate = entry->pointer = NEW(&survey->arena, Candidate);
        *candidate = (Candidate){entry->key + 1, .group = group};
        *PUSH(&survey->arena, survey->candidates) = candidate;
    }
    return entry->pointer;
}

static Candidate *field_candidate(Survey *survey, Arena *scratch, const char *owner, const char *name,
                                  bool is_static) {
    return candidate_for(survey, is_static ? STATIC_FIELD : INSTANCE_FIELD,
                         field_full_name(scratch, owner, name));
}

static bool may_be_option(const char *descriptor) {
    return *descriptor == 'Z' || (*descriptor == 'L' && !has_prefix(descriptor, "Ljava/"));
}

static bool is_setting(Group group, const char *name) {
    for (int i = 0; group == PROPERTY && i < LENGTH(platform_properties); i++)
        if (has_prefix(name, platform_properties[i]))
            return false;
    if (group == ARGUMENT)
        return name[0] == '-' && isalpha((unsigned char)name[1 + (name[1] == '-')]);
    return *name && !strchr(name, '=');
}

// `recent` holds the two instructions before the call, the nearer first. The name is the earliest literal
// among as many of them as the call has operands.
static void survey_call(Survey *survey, Arena *scratch, const MemberRef *call, const Insn *const recent[2]) {
    for (int i = 0; i < LENGTH(lookups); i++) {
        if (strcmp(call->name, lookups[i].method) != 0 || strcmp(call->owner, lookups[i].owner) != 0)
            continue;
        Group group = lookups[i].group;
        for (int back = group == ARGUMENT || !strstr(call->descriptor, "(Ljava/lang/String;)"); back >= 0;
             back--) {
            const Insn *insn = recent[back];
            if (insn && insn->op == OP_LDC && insn->constant.kind == CONST_STRING &&
                is_setting(group, insn->constant.text)) {
                Candidate *candidate = candidate_for(
                    survey, group, text_recode(scratch, insn->constant.text, AS_JAVA, AS_BYTES));
                candidate->reads++;
                candidate->is_boolean |= lookups[i].is_boolean;
                return;
            }
            if (group != ARGUMENT)
                return;
        }
    }
}

static void survey_method(Survey *survey, Arena *scratch, const Member *method) {
    bool is_setter = (method->access & ACC_PUBLIC) && method->name[0] != '<';
    const Insn *recent[2] = {0};
    EACH (insn, method->code->insns) {
        OperandForm form = opcodes[insn->op].form;
        if (form == FORM_METHOD)
            survey_call(survey, scratch, insn->member, recent);
        if (form == FORM_FIELD && may_be_option(insn->member->descriptor)) {
            Candidate *field = field_candidate(survey, scratch, insn->member->owner, insn->member->name,
                                               insn->op <= OP_PUTSTATIC);
            field->reads += insn->op == OP_GETSTATIC || insn->op == OP_GETFIELD;
            field->has_setter |= is_setter && insn->op == OP_PUTFIELD && recent[0] &&
                                 opcodes[recent[0]->op].family == FAMILY_LOAD;
        }
        if (form != FORM_PSEUDO) {
            recent[1] = recent[0];
            recent[0] = insn;
        }
    }
}

static void survey_class(Survey *survey, Arena *scratch, const Class *class) {
    if (class->access & ACC_ENUM)
        map_enter(&survey->enums, arena_printf(scratch, "L%s;", class->name));
    EACH (field, class->fields) {
        if (!may_be_option(field->descriptor) || field_is_inlined(field) ||
            (field->access & (ACC_SYNTHETIC | ACC_ENUM)))
            continue;
        Candidate *candidate =
            field_candidate(survey, scratch, class->name, field->name, field->access & ACC_STATIC);
        candidate->type = arena_strdup(&survey->arena, field->descriptor);
        candidate->is_annotated = field_is_annotated(field);
    }
    EACH (method, class->methods)
        if (method->code)
            survey_method(survey, scratch, method);
}

static bool is_likely(const Survey *survey, const Candidate *candidate) {
    if (strpbrk(candidate->name, "'\r\n")) // an options file could not spell it
        return false;
    if (candidate->group > INSTANCE_FIELD)
        return true;
    return candidate->reads && candidate->type &&
           (*candidate->type == 'Z' || map_find(&survey->enums, candidate->type)) &&
           (candidate->group == STATIC_FIELD || candidate->has_setter || candidate->is_annotated);
}

static int by_group_and_use(const void *first, const void *second) {
    const Candidate *a = *(Candidate *const *)first, *b = *(Candidate *const *)second;
    if (a->group != b->group)
        return (int)a->group - (int)b->group;
    return a->reads != b->reads ? b->reads - a->reads : strcmp(a->name, b->name);
}

static const char *flag_name(Arena *arena, const char *argument) {
    char *name = arena_strdup(arena, argument + (argument[1] == '-' ? 2 : 1));
    for (char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at))
            *at = '_';
    return name;
}

static void print_candidate(Survey *survey, const Candidate *candidate, FILE *out) {
    static const char *const flags[GROUP_COUNT] = {"option", "option", "property", "env", "flag"};
    Arena *arena = &survey->arena;
    const char *argument = candidate->name;
    bool usable = true;
    if (candidate->group == ARGUMENT)
        argument = arena_printf(arena, "%s=%s", flag_name(arena, argument), argument);
    else if (candidate->group > INSTANCE_FIELD)
        argument =
            arena_printf(arena, "%s=%s", argument, (usable = candidate->is_boolean) ? "false,true" : "V1,V2");
    if (candidate->group > INSTANCE_FIELD && usable) // -v and --v would share a name
        usable = !map_enter_bytes(&survey->by_name, argument, strcspn(argument, "=") + 1)->number++;
    const char *quote = strpbrk(argument, " \t\"#") ? "'" : "";
    const char *line = arena_printf(arena, "%s--%s %s%s%s", usable ? "" : "# ", flags[candidate->group],
                                    quote, argument, quote);
    fprintf(out, "%-70s # %d use%s%s\n", line, candidate->reads, candidate->reads == 1 ? "" : "s",
            candidate->is_annotated ? ", annotated" : "");
}

void options_suggest(const ClassPath *path, FILE *out) {
    Survey survey = {0};
    survey.by_name.arena = survey.enums.arena = &survey.arena;
    EACH (entry, path->entries) {
        Arena scratch = {0};
        if (entry->class_name)
            survey_class(&survey, &scratch, entry_read_class(&scratch, entry));
        arena_free(&scratch);
    }
    if (survey.candidates.count)
        qsort((void *)survey.candidates.at, (size_t)survey.candidates.count, sizeof(Candidate *),
              by_group_and_use);
    Group last = GROUP_COUNT;
    EACH (candidate, survey.candidates) {
        if (!is_likely(&survey, *candidate))
            continue;
        if ((*candidate)->group != last)
            fprintf(out, "%s# %s\n", last == GROUP_COUNT ? "" : "\n", headings[(*candidate)->group]);
        last = (*candidate)->group;
        print_candidate(&survey, *candidate, out);
    }
    if (last == GROUP_COUNT)
        fputs("# Nothing in this program looks like an option.\n", out);
    arena_free(&survey.arena);
}
