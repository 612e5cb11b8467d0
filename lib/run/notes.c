#include "run/notes.h"

#include <stdlib.h>
#include <string.h>

void note_add(Buffer *notes, Note note) {
    buffer_printf(notes, "%s%c%d%c%ld%c%s%c%s%c", note.kind, 0, note.mutant, 0, note.number, 0,
                  note.name ? note.name : "", 0, note.text ? note.text : "", 0);
}

bool note_read(Mapping notes, size_t *offset, Note *note) {
    const char *fields[5];
    size_t next = *offset;
    for (int i = 0; i < LENGTH(fields); i++) {
        const char *end = next < notes.length ? memchr(notes.bytes + next, 0, notes.length - next) : NULL;
        if (!end)
            return false;
        fields[i] = notes.bytes + next;
        next = (size_t)(end + 1 - notes.bytes);
    }
    *note = (Note){fields[0], (int)strtol(fields[1], NULL, 10), strtol(fields[2], NULL, 10), fields[3],
                   fields[4]};
    *offset = next;
    return true;
}

bool note_is(const Note *note, const char *kind) {
    return !strcmp(note->kind, kind);
}
