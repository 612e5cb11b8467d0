// Builds the JVM's command line, and knows which settings the JVM reads before the runtime can step in.
#include "run/jvm.h"

#include <fnmatch.h>
#include <libgen.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *const platform_properties[] = {"java.*",
                                                  "javax.*",
                                                  "jdk.*",
                                                  "sun.*",
                                                  "com.sun.*",
                                                  "user.*",
                                                  "file.encoding*",
                                                  "file.separator",
                                                  "line.separator",
                                                  "os.*",
                                                  "path.separator",
                                                  "native.encoding",
                                                  "stdout.*",
                                                  "stderr.*",
                                                  "stdin.*",
                                                  "http.*",
                                                  "https.*",
                                                  "ftp.*",
                                                  "socks*",
                                                  "jsse.*",
                                                  "security.*",
                                                  "awt.*",
                                                  "swing.*",
                                                  "jaxp.*",
                                                  "org.xml.*",
                                                  "org.w3c.*",
                                                  "policy.*",
                                                  "keystore.*",
                                                  "networkaddress.*",
                                                  "vlift.*",
                                                  NULL};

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
    if (mode == MODE_SINGLE || option->kind == OPTION_SETTING)
        return true;
    if (option->kind != OPTION_PROPERTY && option->kind != OPTION_ENV)
        return false;
    return matches_any(option->target, option->kind == OPTION_ENV ? platform_variables : platform_properties);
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

bool jvm_user_mentions_any(const Program *program, const char *const *texts) {
    while (*texts && !jvm_user_mentions(program, *texts))
        texts++;
    return *texts;
}

// The real path of the file that the shell would run, on the heap; NULL when there is none.
static char *find_executable(Arena *arena, const char *name) {
    const char *search = getenv("PATH");
    if (strchr(name, '/') || !search)
        return realpath(name, NULL);
    char *folders = arena_strdup(arena, search);
    for (const char *folder; (folder = strsep(&folders, ":"));) {
        const char *path = arena_printf(arena, "%s/%s", *folder ? folder : ".", name);
        if (access(path, X_OK) == 0)
            return realpath(path, NULL);
    }
    return NULL;
}

// From Java 24 on, loading the runtime's library prints a warning unless a flag allows it. Older JVMs accept
// the flag but start more slowly, so it is left out where the JDK's release file shows that it may be.
static bool may_warn_of_native_access(Arena *arena, const char *java) {
    static const char key[] = "JAVA_VERSION=\"";
    enum { FIRST_TO_WARN = 24 };
    char *executable = find_executable(arena, java);
    FILE *release =
        executable ? fopen(arena_printf(arena, "%s/../release", dirname(executable)), "re") : NULL;
    free(executable);
    if (!release)
        return true;
    long version = FIRST_TO_WARN;
    for (char line[128]; fgets(line, sizeof line, release);)
        if (strncmp(line, key, strlen(key)) == 0)
            version = strtol(line + strlen(key), NULL, 10);
    fclose(release);
    return version >= FIRST_TO_WARN;
}

void jvm_add_basics(Arena *arena, Words *words, const Program *program, RunMode mode) {
    words_add(arena, words, "%s", program->java);
    words_add(arena, words, "-Xbootclasspath/a:%s/runtime.jar", program->lib);
    if (may_warn_of_native_access(arena, program->java))
        words_add(arena, words, "--enable-native-access=ALL-UNNAMED");
    // JVMs that start side by side lock each other's file of counters, and say so on standard output.
    if (!jvm_user_mentions(program, "Perf"))
        words_add(arena, words, "-XX:+PerfDisableSharedMem");
    if (mode != MODE_SINGLE)
        words_add(arena, words, "-XX:-DontCompileHugeMethods");
    if (mode == MODE_SHARED && !jvm_user_mentions(program, "-Xss"))
        words_add(arena, words, "-Xss4m");
    // Profiled code is the slowest, so it waits until the optimising compiler is free to use the profile.
    if (mode == MODE_SHARED && !jvm_user_mentions(program, "Tier3Delay")) {
        words_add(arena, words, "-XX:Tier3DelayOn=1");
        words_add(arena, words, "-XX:Tier3DelayOff=0");
    }
    // A run that shares has one thread and stores many references, which costs least under this collector.
    if (mode == MODE_SHARED && !jvm_user_mentions(program, "GC"))
        words_add(arena, words, "-XX:+UseSerialGC");
    // Lifted code soon touches all of a young generation, so the heap starts small, and grows in large steps
    // when data stays.
    static const char *const heap_flags[] = {"GC", "-Xm", "Heap", "RAM", "NewSize", "OldSize", NULL};
    if (mode == MODE_SHARED && !jvm_user_mentions_any(program, heap_flags)) {
        words_add(arena, words, "-Xms24m");
        words_add(arena, words, "-XX:MinHeapFreeRatio=80");
        words_add(arena, words, "-XX:MaxHeapFreeRatio=100");
    }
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
                    const Tuning *tuning) {
    Command command = {.out = arena_printf(arena, "%s/stdout", folder),
                       .err = arena_printf(arena, "%s/stderr", folder)};
    Words *words = &command.words;
    jvm_add_basics(arena, words, program, mode);
    add_settings(arena, words, program, mode, folder);
    // A shared run that crashes is redone, so its crash log is not the program's.
    if (mode == MODE_SHARED)
        words_add(arena, words, "-XX:ErrorFile=%s/crash", folder);
    words_add_all(arena, words, &tuning->flags);
    words_add_all(arena, words, &program->flags);
    add_lead(arena, &command, lead);
    const char *lifted = mode == MODE_SINGLE ? program->single : program->lifted;
    add_setting(arena, words, "lifted", tuning->archived_path ? lifted : NULL);
    words_add(arena, words, "-cp");
    if (tuning->archived_path)
        words_add(arena, words, "%s", tuning->archived_path);
    else
        words_add(arena, words, "%s%s%s", lifted, *program->class_path ? ":" : "", program->class_path);
    words_add(arena, words, "vlift.runtime.Main");
    words_add_all(arena, words, &program->command);
    return command;
}
