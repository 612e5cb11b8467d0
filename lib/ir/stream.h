// The one reader and the one writer of the line format (docs/line-format.md).
#ifndef VLIFT_IR_STREAM_H
#define VLIFT_IR_STREAM_H

#include <stdio.h>

#include "base/option.h"
#include "ir/ir.h"

typedef struct Resource Resource;

typedef enum {
    ITEM_OPTION, // all options come before the first class
    ITEM_CLASS,
    ITEM_RESOURCE,
    ITEM_NOTE, // a record of an unknown kind
} ItemKind;

typedef struct {
    ItemKind kind;
    union {
        Option *option;
        Class *class;
        Resource *resource;
        const char *note;
    };
} Item;

typedef struct Reader Reader;
typedef struct Writer Writer;

// Reads the version record. `name` is the file's name in messages.
Reader *reader_open(FILE *file, const char *name);
// Reads the next item into the arena. False after the end record; dies if the stream stops short of it.
bool reader_next(Reader *reader, Arena *arena, Item *item);
void reader_close(Reader *reader);

// Writes the version record.
Writer *writer_open(FILE *file);
void writer_put(Writer *writer, const Item *item);
// Writes the end record, flushes, and dies if anything could not be written.
void writer_close(Writer *writer);

// Dies with "line N: Class.method(descriptor): cause". The member and the instruction may be NULL.
_Noreturn void die_at(const Class *class, const Member *member, const Insn *insn, const char *format, ...)
    PRINTF_LIKE(4);

#endif
