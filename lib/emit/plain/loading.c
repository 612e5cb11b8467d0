#include "emit/plain/loading.h"

#include <string.h>

#include "emit/code/names.h"

#define URL "Ljava/net/URL;"
#define ENUMERATION "Ljava/util/Enumeration;"

static const struct {
    const char *name, *descriptor;
} methods[] = {
    {"loadClass", "(" STRING ")" CLASS},
    {"loadClass", "(" STRING "Z)" CLASS},
    {"findClass", "(" STRING ")" CLASS},
    {"findClass", "(" STRING STRING ")" CLASS},
    {"getClassLoadingLock", "(" STRING ")" OBJECT},
    {"getPermissions", "(Ljava/security/CodeSource;)Ljava/security/PermissionCollection;"},
    {"definePackage", "(" STRING "Ljava/util/jar/Manifest;" URL ")Ljava/lang/Package;"},
    {"definePackage", "(" STRING STRING STRING STRING STRING STRING STRING URL ")Ljava/lang/Package;"},
    {"getResource", "(" STRING ")" URL},
    {"findResource", "(" STRING ")" URL},
    {"findResource", "(" STRING STRING ")" URL},
    {"getResources", "(" STRING ")" ENUMERATION},
    {"findResources", "(" STRING ")" ENUMERATION},
    {"getResourceAsStream", "(" STRING ")Ljava/io/InputStream;"},
};

bool loads_classes(const Plan *plan) {
    const char *super = plan->class->super_name;
    if (plan->method->access & ACC_STATIC || !super || !strcmp(super, OBJECT_CLASS))
        return false;
    for (int i = 0; i < LENGTH(methods); i++)
        if (is_named(plan->method, methods[i].name) &&
            !strcmp(plan->method->descriptor, methods[i].descriptor))
            return true;
    return false;
}

static void put_own_answer(Builder *b, const Plan *plan, bool has_frames) {
    Label other = new_label(b);
    put_load(b, 'A', 1);
    put_runtime(b, RT_LOADING_OWN_CLASS);
    put(b, OP_DUP);
    put_jump(b, OP_IFNULL, other);
    put(b, OP_ARETURN);
    put_label(b, other);
    if (has_frames) {
        Frame *frame = NEW(b->arena, Frame);
        add_type(b->arena, &frame->locals, TYPE_OBJECT, plan->class->name);
        add_type(b->arena, &frame->locals, TYPE_OBJECT, "java/lang/String");
        if (strchr(plan->method->descriptor, 'Z'))
            add_type(b->arena, &frame->locals, TYPE_INT, NULL);
        add_type(b->arena, &frame->stack, TYPE_OBJECT, "java/lang/Class");
        put_frame(b, frame);
    }
    put(b, OP_POP);
}

void put_loading_start(Builder *b, const Plan *plan, bool has_frames) {
    if (is_named(plan->method, "loadClass"))
        put_own_answer(b, plan, has_frames);
    put_runtime(b, RT_LOADING_BEGINS);
}
