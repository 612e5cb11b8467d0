#include "emit/code/dynamic.h"

#include <string.h>

#include "emit/code/builder.h"

static const struct {
    const char *bootstrap_class, *word;
} known[] = {
    [DYNAMIC_LAMBDA] = {"java/lang/invoke/LambdaMetafactory", "lambda"},
    [DYNAMIC_CONCAT] = {"java/lang/invoke/StringConcatFactory", "concat"},
    [DYNAMIC_RECORD] = {"java/lang/runtime/ObjectMethods", "record"},
    [DYNAMIC_SWITCH] = {"java/lang/runtime/SwitchBootstraps", "switch"},
};

DynamicKind dynamic_kind(const Dynamic *site) {
    for (int kind = DYNAMIC_LAMBDA; kind < LENGTH(known); kind++)
        if (!strcmp(site->bootstrap.member->owner, known[kind].bootstrap_class))
            return (DynamicKind)kind;
    return DYNAMIC_UNKNOWN;
}

// Whether the constant is the result of a static method `of` in this class, with these many arguments.
static bool is_made_by(const Dynamic *constant, const char *owner, int count) {
    const Constant *arguments = constant->arguments.at;
    return !strcmp(constant->bootstrap.member->owner, "java/lang/invoke/ConstantBootstraps") &&
           !strcmp(constant->bootstrap.member->name, "invoke") && constant->arguments.count == count + 1 &&
           arguments[0].kind == CONST_HANDLE && !strcmp(arguments[0].member->owner, owner) &&
           !strcmp(arguments[0].member->name, "of") && arguments[count].kind == CONST_STRING;
}

// A switch on patterns names an enum's constant by a description: its class, a space and its name.
static bool add_enum_label(Arena *arena, Buffer *out, const Dynamic *label) {
    if (!is_made_by(label, "java/lang/Enum$EnumDesc", 2) || label->arguments.at[1].kind != CONST_DYNAMIC)
        return false;
    const Dynamic *type = label->arguments.at[1].dynamic;
    if (!is_made_by(type, "java/lang/constant/ClassDesc", 1))
        return false;
    add_text(out, "E");
    add_text(out, arena_printf(arena, "%s %s", type->arguments.at[1].text, label->arguments.at[2].text));
    return true;
}

static bool add_constant(Arena *arena, const Class *class, Buffer *out, const Constant *constant) {
    static const char *const letters[] = {
        [CONST_INT] = "I",    [CONST_FLOAT] = "F", [CONST_LONG] = "J",        [CONST_DOUBLE] = "D",
        [CONST_STRING] = "S", [CONST_CLASS] = "C", [CONST_METHOD_TYPE] = "T",
    };
    if (constant->kind == CONST_DYNAMIC)
        return add_enum_label(arena, out, constant->dynamic);
    if (constant->kind == CONST_HANDLE) {
        add_text(out, arena_printf(arena, "%d", constant->handle_kind));
        add_text(out, member_text(arena, class, constant->member));
        return true;
    }
    add_text(out, letters[constant->kind]);
    add_text(out, constant->kind < CONST_STRING   ? arena_printf(arena, "%lld", (long long)constant->bits)
                  : constant->kind == CONST_CLASS ? scoped_name(arena, class, constant->text)
                                                  : constant->text);
    return true;
}

const char *dynamic_describe(Arena *arena, const Class *class, int method, int index, const Dynamic *site) {
    DynamicKind kind = dynamic_kind(site);
    if (kind == DYNAMIC_UNKNOWN || (kind == DYNAMIC_SWITCH && !starts_with(site->descriptor, "(L")))
        return NULL;
    Buffer out = {0};
    add_text(&out, known[kind].word);
    add_text(&out, scoped_name(arena, class, class->name));
    add_text(&out, arena_printf(arena, "%d/%d", method, index));
    add_text(&out, site->name);
    add_text(&out, site->descriptor);
    bool complete = true;
    EACH (argument, site->arguments)
        complete &= add_constant(arena, class, &out, argument);
    const char *text = complete && out.length <= LONGEST_STRING ? arena_strdup(arena, out.bytes) : NULL;
    buffer_free(&out);
    return text;
}
