// Builds the JVM's command line, and knows which settings the JVM reads before the runtime can step in.
#include "run/jvm.h"

#include <fnmatch.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const platform_properties[] = {
    "java.*",  "javax.*", "jdk.*",     "sun.*",     "com.sun.*", "user.*",     "file.*",
    "line.*",  "os.*",    "path.*",    "native.*",  "stdout.*",  "stderr.*",   "stdin.*",
    "http.*",  "https.*", "ftp.*",     "socks*",    "jsse.*",    "security.*", "awt.*",
    "swing.*", "jaxp.*",  "org.xml.*", "org.w3c.*", "policy.*",  "keystore.*", "networkaddress.*",
    "vlift.*", NULL};

static const char *const platform_variables[] = {
    "TZ",   "TZDIR",    "LANG", "LANGUAGE", "LC_*",   "LOCPATH", "JAVA_*", "_JAVA_*", "JDK_*",
    "LD_*", "MALLOC_*", "HOME", "PATH",     "TMPDIR", "DISPLAY", "XDG_*",  NULL};

// The JVM takes more flags from these.
static const char *const flag_variables[] = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"};

static bool matches_any(const char *text, const char *const *patterns) {
    while (*patterns && fnmatch(*patterns, text, 0))
        patterns++;
    return *patterns;
}

bool jvm_fixes(const Option *option, RunMode mode) {
    if (mode == MODE_SINGLE)
        return true;
    if (option->kind != OPTION_PROPERTY && option->kind != OPTION_ENV)
        return false;
    return mode == MODE_SOLO ||
           matches_any(option->target, option->kind == OPTION_ENV ? platform_variables : platform_properties);
}

bool jvm_user_mentions(const Program *program, const char *text) {
    EACH (flag, program->flags)
        if (strstr(*flag, text))
            return true;
    for (int i = 0; i < LENGTH(flag_variables); i++) {
        const char *flags = getenv(flag_variables[i]);
        if (flags && strstr(flags, text))
            return true;
    }
    return false;
}

void jvm_add_basics(Arena *arena, Words *words, const Program *program, RunMode mode) {
    words_add(arena, words, "%s", program->java);
    words_add(arena, words, "-Xbootclasspath/a:%s/runtime.jar", program->lib);
    if (mode != MODE_SINGLE)
        words_add(arena, words, "-XX:-DontCompileHugeMethods");
    if (mode == MODE_SHARED && !jvm_user_mentions(program, "-Xss"))
        words_add(arena, words, "-Xss2m");
}

const char *jvm_class_path(Arena *arena, const Program *program, RunMode mode) {
    return mode == MODE_SINGLE ? arena_printf(arena, "%s:%s", program->single, program->class_path)
                               : program->lifted;
}

static void add_setting(Arena *arena, Words *words, const char *name, const char *value) {
    if (value)
        words_add(arena, words, "-Dvlift.%s=%s", name, value);
}

static void add_settings(Arena *arena, Words *words, const Program *program, RunMode mode,
                         const char *folder) {
    add_setting(arena, words, "run", folder);
    add_setting(arena, words, "lib", program->lib);
    add_setting(arena, words, "mode", mode_names[mode]);
    add_setting(arena, words, "classpath", program->class_path);
    add_setting(arena, words, "valid", program->valid);
    add_setting(arena, words, "barrier", program->barrier);
    add_setting(arena, words, "check", program->check ? "true" : NULL);
    if (program->timeout > 0 && mode == MODE_SHARED)
        add_setting(arena, words, "timeout", arena_printf(arena, "%.0f", ceil(program->timeout * 1000)));
    if (program->trace) {
        add_setting(arena, words, "trace", arena_printf(arena, "%s/trace", folder));
        add_setting(arena, words, "traced", program->traced ? program->traced : "");
    }
}

static void add_lead(Arena *arena, Command *command, BDD lead) {
    const Options *options = space_options();
    for (int i = 0; i < options->count; i++) {
        const Option *option = &options->at[i];
        const char *value = option->values.at[space_value_in(lead, i)];
        if (option->kind == OPTION_PROPERTY)
            words_add(arena, &command->words, "-D%s=%s", option->target, value);
        else if (option->kind == OPTION_ENV)
            words_add(arena, &command->environment, "%s=%s", option->target, value);
    }
}

Command jvm_command(Arena *arena, const Program *program, RunMode mode, const char *folder, BDD lead,
                    const Words *more_flags) {
    Command command = {.out = arena_printf(arena, "%s/stdout", folder),
                       .err = arena_printf(arena, "%s/stderr", folder)};
    Words *words = &command.words;
    jvm_add_basics(arena, words, program, mode);
    add_settings(arena, words, program, mode, folder);
    // A shared run that crashes is redone, so its crash log is not the program's.
    if (mode == MODE_SHARED)
        words_add(arena, words, "-XX:ErrorFile=%s/crash", folder);
    words_add_all(arena, words, more_flags);
    words_add_all(arena, words, &program->flags);
    add_lead(arena, &command, lead);
    words_add(arena, words, "-cp");
    words_add(arena, words, "%s", jvm_class_path(arena, program, mode));
    words_add(arena, words, "vlift.runtime.Main");
    words_add_all(arena, words, &program->command);
    return command;
}
