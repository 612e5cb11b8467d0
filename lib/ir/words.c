#include "ir/words.h"

#include <string.h>

#include "base/arena.h"

#define WORDS(name, what, ...)                                                                               \
    static const char *const name##_table[] = {__VA_ARGS__};                                                 \
    const Words name = {what, name##_table, LENGTH(name##_table)}

WORDS(class_flag_words, "a class flag", "public", [4] = "final", "super", [9] = "interface",
      "abstract", [12] = "synthetic", "annotation", "enum", "module");
WORDS(field_flag_words, "a field flag", "public", "private", "protected", "static", "final", [6] = "volatile",
      "transient", [12] = "synthetic", [14] = "enum");
WORDS(method_flag_words, "a method flag", "public", "private", "protected", "static", "final", "synchronized",
      "bridge", "varargs", "native", [10] = "abstract", "strict", "synthetic");
WORDS(mark_words, "a mark such as @plain, or the end of the record", "@plain", "@clean", "@own", "@ready",
      "@early");
WORDS(constant_words, "a kind of constant such as int or string", "int", "float", "long", "double", "string",
      "class", "methodtype", "handle", "dynamic");
WORDS(handle_words, "a kind of handle such as invokestatic", [1] = "getfield", "getstatic", "putfield",
      "putstatic", "invokevirtual", "invokestatic", "invokespecial", "newinvokespecial", "invokeinterface");
WORDS(array_type_words, "a primitive type", [4] = "boolean", "char", "float", "double", "byte", "short",
      "int", "long");
WORDS(frame_type_words, "a type", "top", "int", "float", "double", "long", "null", "uninitialized-this", NULL,
      "uninitialized");
WORDS(option_words, "field, property, env, flag, arg or setting", "field", "property", "env", "flag", "arg",
      "setting");

int words_find(const Words *words, const char *word) {
    for (int i = 0; i < words->count; i++)
        if (words->at[i] && words->at[i][0] == word[0] && !strcmp(words->at[i], word))
            return i;
    return -1;
}
