#include "options/flags.h"

#include <string.h>

#include "base/attempt.h"
#include "base/buffer.h"
#include "base/map.h"
#include "base/plain_text.h"
#include "formula/space.h"
#include "ir/text.h"
#include "jar/entry.h"

static const struct option rows[] = {OPTION_FLAG_ROWS};
static const char *const forms[] = {"pkg.Class.FIELD[=V1,V2,...]",
                                    "NAME=V1,V2,...",
                                    "NAME=V1,V2,...",
                                    "NAME=ARG",
                                    "NAME=V1,V2,...",
                                    "FILE:KEY=V1,V2,...",
                                    "pkg.Class.method[=NAME,...]"};

typedef struct {
    Arena *arena;
    OptionKind kind;
    const char *argument;
    Options *requested;
} Request;

// A backslash before a comma keeps it in the value; any other backslash stands for itself.
static void split_values(Arena *arena, const char *list, Option *option) {
    char *value = arena_alloc(arena, strlen(list) + 1), *end = value;
    Map seen = {.arena = arena};
    do {
        if (*list && *list != ',') {
            list += list[0] == '\\' && list[1] == ',';
            *end++ = *list;
            continue;
        }
        if (map_enter(&seen, value)->number++)
            die("the value '%.200s' is given twice", value);
        if (option->values.count == SPACE_MAX_VALUES)
            die("there are more values than the limit of %d", SPACE_MAX_VALUES);
        *PUSH(arena, option->values) = value;
        value = ++end;
    } while (*list++);
}

static void take_request(void *argument) {
    const Request *request = argument;
    Arena *arena = request->arena;
    size_t length = strcspn(request->argument, "=");
    const char *rest = request->argument[length] ? request->argument + length + 1 : NULL;
    Option option = {request->kind, .name = arena_strndup(arena, request->argument, length)};
    if (!length || (!rest && option.kind != OPTION_FIELD && option.kind != OPTION_SWITCH))
        die("expected %s", forms[option.kind]);
    if (request->requested->count == MOST_LIFTED_OPTIONS)
        die("there are more options than the limit of %d", MOST_LIFTED_OPTIONS);
    option.target = option.kind == OPTION_FLAG ? arena_strdup(arena, rest) : option.name;
    if (option.kind == OPTION_FLAG && strchr(rest, *WORD_SEPARATOR))
        die("an argument cannot hold the control character U+001F");
    if (option.kind == OPTION_SETTING) {
        const char *colon = strrchr(option.target, ':');
        if (!colon || colon == option.target || !colon[1])
            die("expected %s", forms[option.kind]);
        option.name = colon + 1;
        option.target = arena_strndup(arena, option.target, (size_t)(colon - option.target));
    }
    option.is_boolean = option.kind == OPTION_FLAG;
    if (rest)
        split_values(arena, option.is_boolean ? "false,true" : rest, &option);
    EACH (name, option.values)
        if (option.kind == OPTION_SWITCH && !**name)
            die("a flag's name is empty");
    *PUSH(arena, *request->requested) = option;
}

static const char *describe(const Request *request) {
    return arena_printf(request->arena, "--%s %.200s", rows[request->kind].name, request->argument);
}

typedef struct {
    Arena *arena;
    const char *at, *file_name;
    int line;
} WordReader;

static void skip_to_word(WordReader *reader) {
    for (;; reader->at++) {
        if (*reader->at == '#')
            reader->at += strcspn(reader->at, "\n");
        if (!*reader->at || !(strchr(" \t\n", *reader->at) || has_prefix(reader->at, "\\\n")))
            return;
        reader->line += *reader->at == '\n';
    }
}

// Words are as in a shell, with quotes but no escapes or expansions. NULL at the end.
static const char *next_word(WordReader *reader) {
    skip_to_word(reader);
    if (!*reader->at)
        return NULL;
    const char *start = reader->at;
    while (*reader->at && !strchr(" \t\n", *reader->at)) {
        char c = *reader->at++;
        if (c != '"' && c != '\'')
            continue;
        reader->at += strcspn(reader->at, (char[]){c, '\n', '\0'});
        if (*reader->at++ != c)
            die("%s: line %d: a closing quote is missing", reader->file_name, reader->line);
    }
    char *word = arena_alloc(reader->arena, (size_t)(reader->at - start) + 1), *end = word;
    for (char quote = 0; start < reader->at; start++) {
        if (quote ? *start == quote : *start == '"' || *start == '\'')
            quote = (char)(quote ? 0 : *start);
        else
            *end++ = *start;
    }
    return word;
}

static OptionKind kind_of_flag(const WordReader *reader, const char *word) {
    size_t length = strcspn(word, "=");
    for (OptionKind kind = OPTION_FIELD; kind <= OPTION_SWITCH; kind++)
        if (has_prefix(word, "--") && length == 2 + strlen(rows[kind].name) &&
            has_prefix(word + 2, rows[kind].name))
            return kind;
    die("%s: line %d: expected --option, --property, --env, --flag, --arg, --setting or --switch, but found "
        "'%.60s'",
        reader->file_name, reader->line, word);
}

void option_flags_parse(Arena *arena, const char *bytes, size_t length, const char *file_name,
                        Options *requested) {
    WordReader reader = {arena, plain_text(arena, bytes, length, file_name), file_name, 1};
    for (const char *word; (word = next_word(&reader));) {
        const char *equals = strchr(word, '=');
        Request request = {arena, kind_of_flag(&reader, word), .requested = requested};
        int line = reader.line;
        request.argument = equals ? equals + 1 : next_word(&reader);
        if (!request.argument || has_prefix(request.argument, "--"))
            die("%s: line %d: %s needs %s", file_name, line, word, forms[request.kind]);
        if (text_find_malformed(request.argument, AS_BYTES))
            die("%s: line %d is not UTF-8; save the file as that", file_name, line);
        if (!attempt(take_request, &request))
            die_again(arena_printf(arena, "%s: line %d: %s", file_name, line, describe(&request)));
    }
}

bool option_flag_take(Arena *arena, int flag, const char *argument, Options *requested) {
    if (flag < OPTION_FLAG_FIRST || flag > OPTION_FLAG_FILE)
        return false;
    if (flag == OPTION_FLAG_FILE) {
        Buffer text = {0};
        read_whole_file(argument, &text);
        option_flags_parse(arena, text.bytes, text.length, argument, requested);
        buffer_free(&text);
        return true;
    }
    Request request = {arena, (OptionKind)(flag - OPTION_FLAG_FIRST), argument, requested};
    if (!attempt(take_request, &request))
        die_usage("%s: %s", describe(&request), arena_strdup(arena, diag_message()));
    return true;
}
