#include "emit/plain/idle.h"

#include <string.h>

#include "emit/code/builder.h"
#include "ir/descriptor.h"
#include "ir/stream.h"

enum { JAVA_8 = 52 };

// Options has none: a class that declares options has no value to give them there.
static const char *const guards[] = {RUNTIME("Plain"),   RUNTIME("PlainCalls"), RUNTIME("Traces"),
                                     RUNTIME("Reentry"), RUNTIME("Sides"),      RUNTIME("Initialisers"),
                                     RUNTIME("Loading"), RUNTIME("Quiet"),      RUNTIME("Far")};

static bool names_runtime(const MemberRef *member) {
    return strstr(member->descriptor, RUNTIME(""));
}

// It says no, or gives back the object that it is shown.
static Member idle_method(Arena *arena, const MemberRef *member) {
    const char *result = descriptor_result(member->descriptor);
    Builder b = builder_new(arena, 1, descriptor_parameter_slots(member->descriptor));
    if (*result == 'V') {
        put(&b, OP_RETURN);
    } else {
        if (descriptor_kind(result) != 'A')
            put_int(&b, 0);
        else if (!strncmp(member->descriptor + 1, result, strlen(result)))
            put_load(&b, 'A', 0);
        else
            put(&b, OP_ACONST_NULL);
        put_return(&b, descriptor_kind(result));
    }
    return (Member){.access = ACC_PUBLIC | ACC_STATIC,
                    .name = member->name,
                    .descriptor = member->descriptor,
                    .code = b.code};
}

void emit_idle_guards(FILE *out) {
    Arena arena = {0};
    Writer *writer = writer_open(out);
    for (int i = 0; i < LENGTH(guards); i++) {
        Class class = {.arena = &arena,
                       .major_version = JAVA_8,
                       .access = ACC_PUBLIC | ACC_FINAL | ACC_SUPER,
                       .name = guards[i],
                       .super_name = OBJECT_CLASS};
        for (const RuntimeUse *use = runtime_uses; use < runtime_uses + RUNTIME_MEMBER_COUNT; use++)
            if (!strcmp(use->member.owner, guards[i]) && !names_runtime(&use->member))
                *PUSH(&arena, class.methods) = idle_method(&arena, &use->member);
        writer_put(writer, &(Item){.kind = ITEM_CLASS, .class = &class});
    }
    writer_close(writer);
    arena_free(&arena);
}
