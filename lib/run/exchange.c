// Writes and reads plans and journal entries.
#include "run/exchange.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define PLAN_HEADER "vlift plan 2"

enum { MICROSECONDS = 1000000 };

static const char *const entry_names[] = {
    [ENTRY_OUTPUT_FOR] = "output",   [ENTRY_NARROWED] = "narrowed",
    [ENTRY_EXITED] = "exited",       [ENTRY_FAILURE] = "failure",
    [ENTRY_TEST] = "test",           [ENTRY_INTERACTION] = "interaction",
    [ENTRY_INVALID] = "invalid",     [ENTRY_TOO_COSTLY] = "too-costly",
    [ENTRY_STOPPED] = "stopped",     [ENTRY_UNSHARED] = "unshared",
    [ENTRY_RESUMED] = "resumed",     [ENTRY_TURN_BEGINS] = "turn-begins",
    [ENTRY_TURN_ENDS] = "turn-ends", [ENTRY_TEST_BEGINS] = "test-begins",
    [ENTRY_BROKEN] = "broken",       [ENTRY_REFUSED] = "refused",
    [ENTRY_FILE] = "file",           [ENTRY_READ] = "read",
    [ENTRY_ASSIGNED] = "assigned",   [ENTRY_COST] = "cost",
};

static void add_field(Buffer *lines, const char *text) {
    buffer_add_char(lines, '\t');
    for (; text && *text; text++) {
        if (strchr("\\\t\n", *text))
            buffer_printf(lines, "\\%c", *text == '\t' ? 't' : *text == '\n' ? 'n' : '\\');
        else
            buffer_add_char(lines, *text);
    }
}

// Cuts the next field off the line, and undoes its escapes in place.
static char *take_field(const ExchangeFile *file, char **line) {
    char *field = strsep(line, "\t"), *to = field;
    if (!field)
        die("%s: a line has too few fields", file->path);
    for (const char *from = field; *from; from++) {
        bool is_escape = from[0] == '\\' && from[1];
        from += is_escape;
        *to++ = (char)(is_escape && *from == 't' ? '\t' : is_escape && *from == 'n' ? '\n' : *from);
    }
    *to = '\0';
    return field;
}

static long take_number(const ExchangeFile *file, char **line) {
    return strtol(take_field(file, line), NULL, 10);
}

static BDD take_condition(const ExchangeFile *file, char **line) {
    return nodes_get(&file->nodes, take_number(file, line), file->path);
}

bool exchange_open(ExchangeFile *file, const char *folder, const char *name) {
    file->path = arena_printf(file->arena, "%s/%s", folder, name);
    FILE *stream = fopen(file->path, "re");
    if (!stream && errno == ENOENT)
        return false;
    if (!stream)
        die("%s: %s", file->path, strerror(errno));
    buffer_read(&file->text, stream, file->path);
    fclose(stream);
    return true;
}

void exchange_close(ExchangeFile *file) {
    nodes_free_reader(&file->nodes);
    buffer_free(&file->text);
}

// The next whole line that is no node line, or NULL.
static char *next_line(ExchangeFile *file) {
    for (;;) {
        char *line = file->text.bytes + file->offset;
        char *end = memchr(line, '\n', file->text.length - file->offset);
        if (!end)
            return NULL;
        *end = '\0';
        file->offset += (size_t)(end - line) + 1;
        if (!nodes_read_line(&file->nodes, line, file->path))
            return line;
    }
}

static void write_option(Buffer *lines, const Option *option) {
    buffer_printf(lines, "%d\t%d", (int)option->kind, option->is_boolean);
    add_field(lines, option->name);
    add_field(lines, option->target);
    add_field(lines, option->owner);
    add_field(lines, option->descriptor);
    EACH (value, option->values)
        add_field(lines, *value);
    buffer_add_char(lines, '\n');
}

static void read_option(const ExchangeFile *file, char *line, Option *option) {
    option->kind = (OptionKind)take_number(file, &line);
    option->is_boolean = take_number(file, &line);
    option->name = arena_strdup(file->arena, take_field(file, &line));
    option->target = arena_strdup(file->arena, take_field(file, &line));
    option->owner = arena_strdup(file->arena, take_field(file, &line));
    option->descriptor = arena_strdup(file->arena, take_field(file, &line));
    while (line) {
        const char *value = arena_strdup(file->arena, take_field(file, &line));
        *PUSH(file->arena, option->values) = value;
    }
}

static void write_task(Buffer *lines, NodeWriter *nodes, const Task *task) {
    int wanted = nodes_write(nodes, task->wanted, lines);
    buffer_printf(lines, "%d\t%d", (int)task->mode, wanted);
    add_field(lines, task->name);
    for (int i = 0; task->costly && i < space_options()->count; i++)
        if (task->costly[i])
            buffer_printf(lines, "\t%d", i);
    buffer_add_char(lines, '\n');
}

static void read_task(const ExchangeFile *file, char *line, Task *task) {
    task->mode = (RunMode)take_number(file, &line);
    task->wanted = bdd_addref(take_condition(file, &line));
    task->name = arena_strdup(file->arena, take_field(file, &line));
    task->costly = NEW_ARRAY(file->arena, bool, space_options()->count);
    while (line)
        task->costly[take_number(file, &line)] = true;
}

// The header, a line for each option, an empty line, the two conditions with the order, and a line for each
// task.
void plan_write(const char *folder, const Plan *plan) {
    Buffer lines = {0}, path = {0};
    buffer_add_text(&lines, PLAN_HEADER "\n");
    EACH (option, plan->options)
        write_option(&lines, option);
    buffer_add_char(&lines, '\n');
    NodeWriter nodes = {0};
    int live = nodes_write(&nodes, plan->live, &lines), lead = nodes_write(&nodes, plan->lead, &lines);
    buffer_printf(&lines, "%d\t%d\t%d\n", live, lead, (int)plan->agenda.order);
    EACH (task, plan->agenda.tasks)
        write_task(&lines, &nodes, task);
    nodes_free_writer(&nodes);

    buffer_printf(&path, "%s/plan", folder);
    FILE *file = fopen(path.bytes, "we");
    if (!file || fwrite(lines.bytes, 1, lines.length, file) != lines.length || fclose(file))
        die("%s: %s", path.bytes, strerror(errno));
    buffer_free(&path);
    buffer_free(&lines);
}

static int lock_plan(const char *folder, int how) {
    Buffer path = {0};
    buffer_printf(&path, "%s/plan", folder);
    int file = open(path.bytes, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        die("%s: %s", path.bytes, strerror(errno));
    while (flock(file, how) != 0)
        if (errno != EINTR)
            die("%s: %s", path.bytes, strerror(errno));
    buffer_free(&path);
    return file;
}

int plan_hold(const char *folder) {
    return lock_plan(folder, LOCK_EX);
}

void plan_release(int hold) {
    close(hold);
}

void plan_await(const char *folder) {
    close(lock_plan(folder, LOCK_SH));
}

const Plan *plan_read(Arena *arena, const char *folder) {
    ExchangeFile file = {.arena = arena};
    if (!exchange_open(&file, folder, "plan"))
        die("%s: %s", file.path, strerror(ENOENT));
    char *line = next_line(&file);
    if (!line || strcmp(line, PLAN_HEADER) != 0)
        die("%s: not a plan of this version of vlift", file.path);
    Plan *plan = NEW(arena, Plan);
    while ((line = next_line(&file)) && *line)
        read_option(&file, line, PUSH(arena, plan->options));
    space_open(&plan->options);
    line = next_line(&file);
    plan->live = bdd_addref(take_condition(&file, &line));
    plan->lead = bdd_addref(take_condition(&file, &line));
    plan->agenda.order = (Order)take_number(&file, &line);
    while ((line = next_line(&file)))
        read_task(&file, line, PUSH(arena, plan->agenda.tasks));
    exchange_close(&file);
    return plan;
}

void entry_write(Buffer *lines, NodeWriter *nodes, const Entry *entry) {
    int condition = nodes_write(nodes, entry->condition, lines);
    buffer_printf(lines, "%s\t%d\t%d\t%ld\t%ld\t%ld", entry_names[entry->kind], condition, entry->number,
                  entry->written[0], entry->written[1], (long)(entry->time * MICROSECONDS));
    add_field(lines, entry->place);
    add_field(lines, entry->cause);
    add_field(lines, entry->name);
    add_field(lines, entry->outcome);
    buffer_add_char(lines, '\n');
}

bool entry_read(ExchangeFile *file, Entry *entry) {
    char *line = next_line(file);
    if (!line)
        return false;
    const char *name = take_field(file, &line);
    int kind = 0;
    while (strcmp(name, entry_names[kind]) != 0)
        if (++kind == LENGTH(entry_names))
            die("%s: unknown entry %s", file->path, name);
    entry->kind = (EntryKind)kind;
    entry->condition = take_condition(file, &line);
    entry->number = (int)take_number(file, &line);
    entry->written[0] = take_number(file, &line);
    entry->written[1] = take_number(file, &line);
    entry->time = (double)take_number(file, &line) / MICROSECONDS;
    entry->place = take_field(file, &line);
    entry->cause = take_field(file, &line);
    entry->name = take_field(file, &line);
    entry->outcome = take_field(file, &line);
    return true;
}
