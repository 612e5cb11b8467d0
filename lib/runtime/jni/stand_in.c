// Defines the classes of StandIn, whose one method has the name and place of one of the program's.
#include "emit/code/builder.h"
#include "runtime/jni/jni_support.h"

enum { VERSION = 52 };

NATIVE(jclass, standIn, jobject loader, jstring owner, jstring method, jstring source_file, jint line) {
    Arena arena = {0};
    Builder b = builder_new(&arena, 1, 1);
    Member member = {.name = text_of(env, &arena, method), .descriptor = "()V", .code = b.code};
    if (line >= 0)
        put(&b, OP_LINE)->number = line;
    if (is_named(&member, "<init>")) {
        put_load(&b, 'A', 0);
        put_member(&b, OP_INVOKESPECIAL, OBJECT_CLASS, "<init>", "()V");
    } else {
        member.access = ACC_STATIC;
    }
    put_runtime(&b, RT_STAND_IN_PROCEED);
    put_return(&b, 'V');
    Class class = {.arena = &arena,
                   .major_version = VERSION,
                   .access = ACC_FINAL | ACC_SUPER,
                   .name = text_of(env, &arena, owner),
                   .super_name = OBJECT_CLASS,
                   .source_file = text_of(env, &arena, source_file)};
    *PUSH(&arena, class.methods) = member;
    jclass defined = define_class(env, loader, &class);
    arena_free(&arena);
    return defined;
}
