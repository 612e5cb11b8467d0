// A likely option is a method that is asked yes or no about several literal names; a boolean or enum field
// that is read and seldom changed; or a setting, property, variable or argument that the code asks for by
// name.
#include "options/suggest.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "ir/descriptor.h"
#include "ir/text.h"
#include "options/discover.h"
#include "options/literals.h"
#include "options/switches.h"

typedef enum {
    SWITCH,
    STATIC_FIELD,
    INSTANCE_FIELD,
    SETTING,
    PROPERTY,
    VARIABLE,
    ARGUMENT,
    GROUP_COUNT
} Group;

enum { MOST_SUGGESTIONS = 20, MOST_STORES = 2, HINT_WEIGHT = 4 };

// The weight says how often one of the group is meant as an option.
static const struct {
    const char *heading, *flag;
    int weight;
} groups[GROUP_COUNT] = {
    {"Methods that answer for flags", "switch", 16},
    {"Static fields", "option", 3},
    {"Instance fields with a setter", "option", 2},
    {"Keys of properties files", "setting", 3},
    {"System properties", "property", 4},
    {"Environment variables", "env", 3},
    {"Arguments", "flag", 4},
};

// Parts of names, in any case.
static const char *const switch_hints[] = {"enabled", "active", "feature", "flag",
                                           "toggle",  "ison",   "boolean", NULL};
static const char *const option_hints[] = {"enable", "disable", "feature", "flag",  "option",
                                           "config", "setting", "strict",  "allow", NULL};
static const char *const idle_arguments[] = {"-h",        "-help",   "--help", "-version",
                                             "--version", "--usage", NULL};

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
    {"java/util/Properties", "getProperty", SETTING, false},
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
    int reads, stores, score; // stores: those outside initialisers and setters
    int names;                // of a switch
    const char *type;         // of a field, once its declaration has shown it fit
    bool has_setter, is_boolean, is_declared, is_annotated;
} Candidate;

typedef struct {
    Arena arena;
    const ClassPath *path;
    Map by_name, enums; // the second by descriptor
    Map switch_names;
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
    for (int i = 0; group == ARGUMENT && idle_arguments[i]; i++)
        if (!strcmp(name, idle_arguments[i]))
            return false;
    if (group == ARGUMENT)
        return name[0] == '-' && isalpha((unsigned char)name[1 + (name[1] == '-')]);
    return *name && !strpbrk(name, group == SETTING ? "=:" : "=");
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
    bool is_setter = (method->access & ACC_PUBLIC) && method->name[0] != '<' &&
                     descriptor_parameter_count(method->descriptor) == 1;
    const Insn *recent[2] = {0};
    EACH (insn, method->code->insns) {
        OperandForm form = opcodes[insn->op].form;
        if (form == FORM_METHOD)
            survey_call(survey, scratch, insn->member, recent);
        if (form == FORM_FIELD && may_be_option(insn->member->descriptor)) {
            Candidate *field = field_candidate(survey, scratch, insn->member->owner, insn->member->name,
                                               insn->op <= OP_PUTSTATIC);
            field->reads += insn->op == OP_GETSTATIC || insn->op == OP_GETFIELD;
            bool stores = insn->op == OP_PUTFIELD || insn->op == OP_PUTSTATIC;
            bool sets = is_setter && stores && recent[0] && opcodes[recent[0]->op].family == FAMILY_LOAD;
            field->has_setter |= sets;
            field->stores += stores && !sets && method->name[0] != '<';
        }
        if (form != FORM_PSEUDO) {
            recent[1] = recent[0];
            recent[0] = insn;
        }
    }
}

static bool hints_at(const char *name, const char *const *hints) {
    while (*hints && !strcasestr(name, *hints))
        hints++;
    return *hints;
}

static void survey_switches(Survey *survey, Arena *scratch, const Class *class, const Member *method) {
    LiteralUses uses = literal_uses(scratch, class, method);
    EACH (use, uses) {
        const MemberRef *call = use->call;
        if (!returns_truth(call->descriptor) || use->parameter > 0 || has_prefix(call->owner, "java/") ||
            !hints_at(call->name, switch_hints))
            continue;
        Candidate *candidate =
            candidate_for(survey, SWITCH, field_full_name(scratch, call->owner, call->name));
        candidate->is_declared = map_find(&survey->path->classes, call->owner);
        candidate->reads++;
        candidate->names +=
            !map_enter(&survey->switch_names, arena_printf(scratch, "%s %s", candidate->name, use->text))
                 ->number++;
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
        if (method->code) {
            survey_method(survey, scratch, method);
            survey_switches(survey, scratch, class, method);
        }
}

static bool is_likely(const Survey *survey, const Candidate *candidate) {
    if (strpbrk(candidate->name, "'\r\n")) // an options file could not spell it
        return false;
    if (candidate->group == SWITCH || candidate->group > INSTANCE_FIELD)
        return true;
    // What the program keeps changing is its state.
    if (!candidate->is_annotated && candidate->stores > (candidate->group == STATIC_FIELD ? MOST_STORES : 0))
        return false;
    return candidate->reads && candidate->type &&
           (*candidate->type == 'Z' || map_find(&survey->enums, candidate->type)) &&
           (candidate->group == STATIC_FIELD || candidate->has_setter || candidate->is_annotated);
}

// The first properties file of the class path in which a line starts with the key; NULL if there is none.
static const char *file_with_key(const Survey *survey, const char *key) {
    size_t length = strlen(key);
    EACH (entry, survey->path->entries) {
        const char *end = entry->bytes + entry->length;
        for (const char *at = entry->bytes; has_suffix(entry->name, ".properties") && at < end &&
                                            (at = memmem(at, (size_t)(end - at), key, length));
             at++)
            if ((at == entry->bytes || at[-1] == '\n') && at + length < end && strchr("=: \t", at[length]))
                return entry->name;
    }
    return NULL;
}

// Uses count by their logarithm, so that a busy field does not push out every other kind.
static int score_of(const Candidate *candidate) {
    int score = 1;
    for (int uses = candidate->group == SWITCH ? candidate->names : candidate->reads; uses > 1; uses /= 2)
        score++;
    bool is_hinted = candidate->is_annotated || hints_at(candidate->name, option_hints);
    return score * groups[candidate->group].weight * (is_hinted ? HINT_WEIGHT : 1);
}

static int by_score(const void *first, const void *second) {
    const Candidate *a = *(Candidate *const *)first, *b = *(Candidate *const *)second;
    if (a->score != b->score)
        return b->score - a->score;
    return a->reads != b->reads ? b->reads - a->reads : strcmp(a->name, b->name);
}

static int by_group(const void *first, const void *second) {
    const Candidate *a = *(Candidate *const *)first, *b = *(Candidate *const *)second;
    if (a->group != b->group)
        return (int)a->group - (int)b->group;
    return by_score(first, second);
}

static const char *flag_name(Arena *arena, const char *argument) {
    char *name = arena_strdup(arena, argument + (argument[1] == '-' ? 2 : 1));
    for (char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at))
            *at = '_';
    return name;
}

static void print_candidate(Survey *survey, const Candidate *candidate, FILE *out) {
    Arena *arena = &survey->arena;
    const char *argument = candidate->name;
    // A library that declares a switch may be missing from the class path.
    bool usable = candidate->group != SWITCH || candidate->is_declared;
    if (candidate->group == SETTING) {
        const char *file = file_with_key(survey, argument);
        argument = arena_printf(arena, "%s:%s", file ? file : "FILE", argument);
    }
    if (candidate->group == ARGUMENT)
        argument = arena_printf(arena, "%s=%s", flag_name(arena, argument), argument);
    else if (candidate->group > INSTANCE_FIELD)
        argument =
            arena_printf(arena, "%s=%s", argument, (usable = candidate->is_boolean) ? "false,true" : "V1,V2");
    if (candidate->group > INSTANCE_FIELD && usable) // -v and --v would share a name
        usable = !map_enter_bytes(&survey->by_name, argument, strcspn(argument, "=") + 1)->number++;
    const char *quote = strpbrk(argument, " \t\"#") ? "'" : "";
    const char *line = arena_printf(arena, "%s--%s %s%s%s", usable ? "" : "# ", groups[candidate->group].flag,
                                    quote, argument, quote);
    fprintf(out, "%-70s # %d use%s%s\n", line, candidate->reads, candidate->reads == 1 ? "" : "s",
            candidate->is_annotated ? ", annotated" : "");
}

static void sort_candidates(Survey *survey, int (*order)(const void *, const void *)) {
    if (survey->candidates.count)
        qsort((void *)survey->candidates.at, (size_t)survey->candidates.count, sizeof(Candidate *), order);
}

void options_suggest(const ClassPath *path, bool lists_all, FILE *out) {
    Survey survey = {.path = path};
    survey.by_name.arena = survey.enums.arena = survey.switch_names.arena = &survey.arena;
    EACH (entry, path->entries) {
        Arena scratch = {0};
        if (entry->class_name)
            survey_class(&survey, &scratch, entry_read_class(&scratch, entry));
        arena_free(&scratch);
    }
    int likely = 0;
    EACH (candidate, survey.candidates)
        if (is_likely(&survey, *candidate)) {
            (*candidate)->score = score_of(*candidate);
            survey.candidates.at[likely++] = *candidate;
        }
    survey.candidates.count = likely;
    sort_candidates(&survey, by_score);
    if (!lists_all && likely > MOST_SUGGESTIONS)
        survey.candidates.count = MOST_SUGGESTIONS;
    sort_candidates(&survey, by_group);
    Group last = GROUP_COUNT;
    EACH (candidate, survey.candidates) {
        if ((*candidate)->group != last)
            fprintf(out, "%s# %s\n", last == GROUP_COUNT ? "" : "\n", groups[(*candidate)->group].heading);
        last = (*candidate)->group;
        print_candidate(&survey, *candidate, out);
    }
    if (!likely)
        fputs("# Nothing in this program looks like an option.\n", out);
    if (likely > survey.candidates.count)
        fprintf(out, "\n# %d less likely ones are left out; --all lists them.\n",
                likely - survey.candidates.count);
    arena_free(&survey.arena);
}
