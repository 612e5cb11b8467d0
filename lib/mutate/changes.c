#include "mutate/changes.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"

// Reads the `+START,COUNT` of a hunk's head. Gives the count.
static long read_hunk(const char *head, long *start, const char *diff_path) {
    const char *plus = strstr(head, " +");
    char *end = NULL;
    if (plus)
        *start = strtol(plus + 2, &end, 10);
    if (!plus || end == plus + 2)
        die("%s: '%s' is no head of a hunk", diff_path, head);
    return *end == ',' ? strtol(end + 1, NULL, 10) : 1;
}

ChangedLines changed_lines_read(Arena *arena, const char *diff_path) {
    FILE *file = fopen(diff_path, "r");
    if (!file)
        die("%s: %s", diff_path, strerror(errno));
    ChangedLines lines = {0};
    const char *path = "";
    char *text = NULL;
    size_t room = 0;
    for (long next = 0, left = 0; getline(&text, &room, file) > 0;) {
        text[strcspn(text, "\r\n")] = '\0';
        if (left > 0) {
            if (*text == '+')
                *PUSH(arena, lines) = (ChangedLine){path, next};
            bool is_in_new_file = *text != '-' && *text != '\\';
            next += is_in_new_file;
            left -= is_in_new_file;
        } else if (!strncmp(text, "+++ ", 4)) {
            path = arena_strndup(arena, text + 4, strcspn(text + 4, "\t"));
        } else if (!strncmp(text, "@@ ", 3)) {
            left = read_hunk(text, &next, diff_path);
        }
    }
    free(text);
    fclose(file);
    return lines;
}

bool line_is_changed(const ChangedLines *lines, const char *source, int line) {
    EACH (changed, *lines) {
        if (changed->line != line || strlen(changed->path) < strlen(source))
            continue;
        const char *tail = changed->path + strlen(changed->path) - strlen(source);
        if (!strcmp(tail, source) && (tail == changed->path || tail[-1] == '/'))
            return true;
    }
    return false;
}
