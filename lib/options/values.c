#include "options/values.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "ir/text.h"
#include "options/lookup.h"

typedef __typeof__(((Option *)0)->values) Values;

typedef struct {
    const char *descriptor, *boxed, *word;
    int64_t most; // of a whole number; 0 for other types
} Primitive;

static const Primitive primitives[] = {
    {"Z", "Ljava/lang/Boolean;", "boolean", 0},     {"B", "Ljava/lang/Byte;", "byte", INT8_MAX},
    {"S", "Ljava/lang/Short;", "short", INT16_MAX}, {"I", "Ljava/lang/Integer;", "int", INT32_MAX},
    {"J", "Ljava/lang/Long;", "long", INT64_MAX},   {"F", "Ljava/lang/Float;", "float", 0},
    {"D", "Ljava/lang/Double;", "double", 0},       {"C", "Ljava/lang/Character;", "char", 0},
};

static const Primitive *primitive_of(const char *descriptor) {
    for (int i = 0; i < LENGTH(primitives); i++)
        if (!strcmp(descriptor, primitives[i].descriptor) || !strcmp(descriptor, primitives[i].boxed))
            return &primitives[i];
    return NULL;
}

static const char *type_in_words(Arena *arena, const char *descriptor) {
    if (*descriptor == '[')
        return arena_printf(arena, "%s[]", type_in_words(arena, descriptor + 1));
    if (*descriptor != 'L')
        return primitive_of(descriptor) ? primitive_of(descriptor)->word : descriptor;
    char *name = arena_strndup(arena, descriptor + 1, strlen(descriptor) - 2);
    for (char *slash = name; (slash = strchr(slash, '/'));)
        *slash = '.';
    return text_recode(arena, name, AS_JAVA, AS_BYTES);
}

static bool has_value(const Values *values, const char *wanted) {
    EACH (value, *values)
        if (!strcmp(*value, wanted))
            return true;
    return false;
}

static void require_values(const Option *option, const char *why) {
    if (!option->values.count)
        die("%s: %s; list its values with --option %s=V1,V2,...", option->name, why, option->name);
}

static void settle_boolean(Arena *arena, Option *option) {
    if (option->values.count && !(option->values.count == 2 && has_value(&option->values, "false") &&
                                  has_value(&option->values, "true")))
        die("%s: a boolean option takes both values; give no list, and fix one value with --only",
            option->name);
    option->values = (Values){0};
    *PUSH(arena, option->values) = "false";
    *PUSH(arena, option->values) = "true";
    option->is_boolean = true;
}

// Gives the usual spelling; NULL if the text is no number of this type.
static const char *whole_number(Arena *arena, const char *text, const Primitive *type) {
    char *end;
    errno = 0;
    int64_t number = strtoll(text, &end, 10);
    bool fits = !errno && end != text && !*end && number <= type->most && number >= -type->most - 1;
    return fits ? arena_printf(arena, "%" PRId64, number) : NULL;
}

// Only what C and Java read alike, and as it was typed.
static const char *real_number(const char *text, const Primitive *type) {
    const char *bare = text + (*text == '-');
    if (!strcmp(text, "NaN") || !strcmp(bare, "Infinity"))
        return text;
    char *end;
    double number = *type->descriptor == 'F' ? strtof(text, &end) : strtod(text, &end);
    return end != text && !*end && isfinite(number) && !text[strspn(text, "0123456789.eE+-")] ? text : NULL;
}

static void settle_numbers(Arena *arena, Option *option, const Primitive *type) {
    require_values(option,
                   arena_printf(arena, "the field is %s %s", *type->word == 'i' ? "an" : "a", type->word));
    Values numbers = {0};
    EACH (value, option->values) {
        const char *spelled = type->most ? whole_number(arena, *value, type) : real_number(*value, type);
        if (!spelled)
            die("%s: '%.60s' is not a decimal %s", option->name, *value, type->word);
        if (has_value(&numbers, spelled))
            die("%s: the value %s is given twice", option->name, spelled);
        *PUSH(arena, numbers) = spelled;
    }
    option->values = numbers;
}

static _Noreturn void refuse_type(Arena *arena, const Option *option) {
    die("%s: the field's type is %s, but an option is a boolean, an enum, a number or a String", option->name,
        type_in_words(arena, option->descriptor));
}

// An enum of the JDK is not on the class path, so its constants are taken on trust.
static void settle_enum(Arena *arena, const ClassPath *path, Option *option) {
    const char *name = arena_strndup(arena, option->descriptor + 1, strlen(option->descriptor) - 2);
    const Class *type = classpath_class(arena, path, name);
    if (type ? !(type->access & ACC_ENUM)
             : has_prefix(name, "java/lang/") && !strpbrk(name + strlen("java/lang/"), "/$"))
        refuse_type(arena, option);
    name = type_in_words(arena, option->descriptor);
    if (!type) {
        require_values(option, arena_printf(arena, "its type %s is not on the class path", name));
        return;
    }
    Values constants = {0};
    EACH (field, type->fields)
        if (field->access & ACC_ENUM)
            *PUSH(arena, constants) = text_recode(arena, field->name, AS_JAVA, AS_BYTES);
    if (!constants.count)
        die("%s: the enum %s has no constants", option->name, name);
    EACH (value, option->values)
        if (!has_value(&constants, *value))
            die("%s: the enum %s has no constant '%.60s'; the nearest: %s", option->name, name, *value,
                nearest_names(arena, *value, constants.at, constants.count));
    if (!option->values.count)
        option->values = constants;
}

void field_settle_values(Arena *arena, const ClassPath *path, Option *option) {
    const Primitive *primitive = primitive_of(option->descriptor);
    if (primitive && *primitive->descriptor == 'Z')
        settle_boolean(arena, option);
    else if (primitive && *primitive->descriptor != 'C')
        settle_numbers(arena, option, primitive);
    else if (!strcmp(option->descriptor, "Ljava/lang/String;"))
        require_values(option, "the field is a String");
    else if (*option->descriptor == 'L')
        settle_enum(arena, path, option);
    else
        refuse_type(arena, option);
}
