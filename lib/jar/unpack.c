#include "jar/unpack.h"

#include "ir/resource.h"
#include "ir/stream.h"

void jar_unpack(const ClassPath *path, const Options *options, FILE *out) {
    Writer *writer = writer_open(out);
    EACH (option, *options)
        writer_put(writer, &(Item){ITEM_OPTION, .option = option});
    EACH (entry, path->entries) {
        Arena arena = {0};
        Resource resource = {entry->name, entry->bytes, .length = entry->length};
        if (entry->class_name)
            writer_put(writer, &(Item){ITEM_CLASS, .class = entry_read_class(&arena, entry)});
        else
            writer_put(writer, &(Item){ITEM_RESOURCE, .resource = &resource});
        arena_free(&arena);
    }
    writer_close(writer);
}
