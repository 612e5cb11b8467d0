// Each switch gets a class like this, and each flag a class of its own, which the first read initialises:
//
//     static boolean knows(Object key) { ... }              // by a String, or by an enum constant's name
//     static boolean isOn(Object key) { if ("A".equals(name(key))) return Flag0.on; ... }
//     static boolean overrule(boolean own, Object key) { return knows(key) ? isOn(key) : own; }
//
// An implementation begins with `if (knows(key)) return isOn(key);`. A lambda or a proxy has no such method
// in the class path, so the result of each call through an interface is overruled as well.
#include "options/switch_code.h"

#include <string.h>

#include "classfile/classfile.h"
#include "emit/code/builder.h"
#include "ir/descriptor.h"
#include "ir/text.h"
#include "options/lookup.h"

#define OBJECT "Ljava/lang/Object;"
#define BOXED "Ljava/lang/Boolean;"
#define OF_KEY "(" OBJECT ")Z"

// Classes before version 50 need no frames; those that are changed here may have them from then on.
enum { VERSION_WITHOUT_FRAMES = 49, MOST_PARAMETERS = 255 };

typedef struct {
    Arena *arena;
    Hierarchy *hierarchy;
    ClassPath *path;
    Options flags;
    Map flag_classes; // by name
} Installer;

static void assemble(Arena *arena, const Class *class, Entry *entry) {
    Buffer bytes = {0};
    classfile_write(class, &bytes);
    entry->bytes = memcpy(arena_alloc(arena, bytes.length), bytes.bytes, bytes.length);
    entry->length = bytes.length;
    buffer_free(&bytes);
}

static Class new_class(Arena *arena, const char *name) {
    return (Class){arena, VERSION_WITHOUT_FRAMES,
                   .access = ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, .name = name,
                   .super_name = "java/lang/Object"};
}

static void add_class(Installer *installer, const Class *class) {
    Entry entry = {entry_name_of_class(installer->arena, class->name), .origin = "--switch",
                   .class_name = class->name};
    assemble(installer->arena, class, &entry);
    *PUSH(installer->arena, installer->path->entries) = entry;
}

static const char *flag_class(Installer *installer, const char *name) {
    Arena *arena = installer->arena;
    MapEntry *entry = map_enter(&installer->flag_classes, name);
    if (entry->pointer)
        return entry->pointer;
    entry->pointer = arena_printf(arena, SWITCH_PACKAGE "Flag%d", installer->flags.count);
    Class class = new_class(arena, entry->pointer);
    *PUSH(arena, class.fields) = (Member){.access = ACC_STATIC, .name = "switchedOn", .descriptor = "Z"};
    add_class(installer, &class);
    *PUSH(arena, installer->flags) =
        (Option){OPTION_FIELD, name, "switchedOn", class.name, .descriptor = "Z"};
    return class.name;
}

static Builder add_method(Class *class, const char *name, const char *descriptor) {
    Builder b = builder_new(class->arena, 2, 2);
    *PUSH(class->arena, class->methods) =
        (Member){.access = ACC_PUBLIC | ACC_STATIC, .name = name, .descriptor = descriptor, .code = b.code};
    return b;
}

static void add_lookup(Installer *installer, Class *class, const SwitchMethod *method, bool gives_value) {
    Builder b = add_method(class, gives_value ? "isOn" : "knows", OF_KEY);
    Label next = new_label(&b);
    put_load(&b, 'A', 0);
    put_typed(&b, OP_INSTANCEOF, "java/lang/Enum");
    put_jump(&b, OP_IFEQ, next);
    put_load(&b, 'A', 0);
    put_typed(&b, OP_CHECKCAST, "java/lang/Enum");
    put_member(&b, OP_INVOKEVIRTUAL, "java/lang/Enum", "name", "()Ljava/lang/String;");
    put_store(&b, 'A', 0);
    EACH (name, method->names) {
        put_label(&b, next);
        next = new_label(&b);
        put_string(&b, text_recode(b.arena, *name, AS_BYTES, AS_JAVA));
        put_load(&b, 'A', 0);
        put_member(&b, OP_INVOKEVIRTUAL, "java/lang/String", "equals", OF_KEY);
        put_jump(&b, OP_IFEQ, next);
        if (gives_value)
            put_member(&b, OP_GETSTATIC, flag_class(installer, *name), "switchedOn", "Z");
        else
            put_int(&b, 1);
        put_return(&b, 'I');
    }
    put_label(&b, next);
    put_int(&b, 0);
    put_return(&b, 'I');
}

// Returns the flag's value, or jumps to `unknown`.
static void put_answer(Builder *b, const char *answers, int key_slot, const char *result, Label unknown) {
    put_load(b, 'A', key_slot);
    put_member(b, OP_INVOKESTATIC, answers, "knows", OF_KEY);
    put_jump(b, OP_IFEQ, unknown);
    put_load(b, 'A', key_slot);
    put_member(b, OP_INVOKESTATIC, answers, "isOn", OF_KEY);
    if (*result != 'Z')
        put_member(b, OP_INVOKESTATIC, "java/lang/Boolean", "valueOf", "(Z)" BOXED);
    put_return(b, descriptor_kind(result));
    put_label(b, unknown);
}

static const char *overrule_descriptor(Arena *arena, const char *result) {
    return arena_printf(arena, "(%s" OBJECT ")%s", result, result);
}

static void add_answers(Installer *installer, const SwitchMethod *method, const char *name) {
    static const char *const results[] = {"Z", BOXED};
    Class class = new_class(installer->arena, name);
    add_lookup(installer, &class, method, false);
    add_lookup(installer, &class, method, true);
    for (int i = 0; i < LENGTH(results); i++) {
        Builder b = add_method(&class, "overrule", overrule_descriptor(class.arena, results[i]));
        put_answer(&b, name, 1, results[i], new_label(&b));
        put_load(&b, descriptor_kind(results[i]), 0);
        put_return(&b, descriptor_kind(results[i]));
    }
    add_class(installer, &class);
}

static Frame *frame_at_entry(const Class *class, const Member *method) {
    static const TypeTag tags[] = {
        ['I'] = TYPE_INT, ['J'] = TYPE_LONG, ['F'] = TYPE_FLOAT, ['D'] = TYPE_DOUBLE};
    Arena *arena = class->arena;
    Frame *frame = NEW(arena, Frame);
    if (!(method->access & ACC_STATIC))
        add_type(arena, &frame->locals, TYPE_OBJECT, class->name);
    EACH_PARAMETER (type, method->descriptor) {
        size_t length = (size_t)(descriptor_skip(type) - type), brackets = *type == 'L';
        if (descriptor_kind(type) == 'A')
            add_type(arena, &frame->locals, TYPE_OBJECT,
                     arena_strndup(arena, type + brackets, length - 2 * brackets));
        else
            add_type(arena, &frame->locals, tags[(int)descriptor_kind(type)], NULL);
    }
    return frame;
}

// With `receiver`, only for instances of that type.
static void answer_at_entry(const Class *class, Member *method, const Overload *overload, const char *answers,
                            const char *receiver) {
    int slot = overload->key != KEY_RECEIVER && !overload->is_static, index = 0;
    EACH_PARAMETER (type, method->descriptor)
        slot += index++ < overload->key ? kind_width(descriptor_kind(type)) : 0;
    Builder b = builder_like(class->arena, method->code);
    b.code->max_stack += !b.code->max_stack;
    Label own = new_label(&b);
    if (receiver) {
        put_load(&b, 'A', 0);
        put_typed(&b, OP_INSTANCEOF, receiver);
        put_jump(&b, OP_IFEQ, own);
    }
    put_answer(&b, answers, slot, descriptor_result(method->descriptor), own);
    if (class->major_version > VERSION_WITHOUT_FRAMES)
        put_frame(&b, frame_at_entry(class, method));
    put(&b, OP_NOP); // the method's first instruction may have a frame of its own
    EACH (insn, method->code->insns)
        put_copy(&b, insn);
    method->code = b.code;
}

// The arguments from the key on pass through new locals, from `spare` on. No jump is added, so no frame.
static void put_overruled_call(Builder *b, const Insn *call, int key, const char *answers, int spare) {
    char kinds[MOST_PARAMETERS + 1];
    int slots[MOST_PARAMETERS + 1], count = 0;
    EACH_PARAMETER (type, call->member->descriptor) {
        if (count > MOST_PARAMETERS)
            die("%s: a call has too many arguments", call->member->name);
        kinds[count] = descriptor_kind(type);
        slots[count] = spare;
        spare += kind_width(kinds[count++]);
    }
    for (int i = count - 1; i >= key; i--)
        put_store(b, kinds[i], slots[i]);
    for (int i = key; i < count; i++)
        put_load(b, kinds[i], slots[i]);
    put_copy(b, call);
    put_load(b, 'A', key < count ? slots[key] : 0);
    put_member(b, OP_INVOKESTATIC, answers, "overrule",
               overrule_descriptor(b->arena, descriptor_result(call->member->descriptor)));
    b->code->max_locals = spare > b->code->max_locals ? spare : b->code->max_locals;
}

static bool overrule_calls(Hierarchy *hierarchy, const SwitchMethod *method, const char *answers,
                           const Class *class, Member *caller) {
    Builder b = builder_like(class->arena, caller->code);
    bool changed = false;
    EACH (insn, caller->code->insns) {
        const Overload *overload = insn->op == OP_INVOKEINTERFACE
                                       ? switch_overload(method, insn->member->name, insn->member->descriptor)
                                       : NULL;
        if (overload && overload->key >= 0 && hierarchy_is_a(hierarchy, insn->member->owner, method->owner)) {
            put_overruled_call(&b, insn, overload->key, answers, caller->code->max_locals);
            changed = true;
        } else {
            put_copy(&b, insn);
        }
    }
    caller->code = b.code;
    return changed;
}

// Whether the switch's type, or some subtype of it, can inherit a method from this class.
static bool bequeaths(Hierarchy *hierarchy, const SwitchMethod *method, const char *class_name) {
    EACH (entry, hierarchy->path->entries)
        if (entry->class_name && hierarchy_is_a(hierarchy, entry->class_name, method->owner) &&
            hierarchy_is_a(hierarchy, entry->class_name, class_name))
            return true;
    return false;
}

static bool change_class(Hierarchy *hierarchy, const SwitchMethod *method, const char *answers,
                         Class *class) {
    bool changed = false;
    EACH (member, class->methods) {
        if (!member->code)
            continue;
        changed |= overrule_calls(hierarchy, method, answers, class, member);
        const Overload *overload = switch_overload(method, member->name, member->descriptor);
        if (!overload || overload->is_static != ((member->access & ACC_STATIC) != 0))
            continue;
        bool is_subtype = hierarchy_is_a(hierarchy, class->name, method->owner);
        if (overload->is_static ? hierarchy_is_a(hierarchy, method->owner, class->name)
                                : is_subtype || bequeaths(hierarchy, method, class->name)) {
            answer_at_entry(class, member, overload, answers,
                            is_subtype || overload->is_static ? NULL : method->owner);
            changed = true;
        }
    }
    return changed;
}

Options switches_install(Hierarchy *hierarchy, ClassPath *path, const SwitchMethods *methods) {
    Arena *arena = hierarchy->arena;
    Installer installer = {arena, hierarchy, path, .flag_classes.arena = arena};
    for (int i = 0; i < methods->count; i++)
        EACH (entry, path->entries) {
            if (!switch_is_mentioned(&methods->at[i], entry))
                continue;
            Arena scratch = {0};
            Class *class = entry_read_class(&scratch, entry);
            if (change_class(hierarchy, &methods->at[i], arena_printf(&scratch, SWITCH_PACKAGE "Switch%d", i),
                             class)) {
                if (strcmp(entry_unversioned_name(entry->name), entry_name_of_class(&scratch, class->name)) !=
                    0)
                    die("%s: a switch cannot be varied in a class that the program loads "
                        "itself; " UNPACK_ADVICE,
                        entry->name);
                assemble(arena, class, entry);
            }
            arena_free(&scratch);
        }
    if (methods->count && path->nested_jar)
        warn("%s: warning: a switch in a jar within a jar keeps its own answer; to vary it, " UNPACK_ADVICE,
             path->nested_jar);
    // The index of classes points at the old entries, which adding some may leave behind, unchanged.
    for (int i = 0; i < methods->count; i++)
        add_answers(&installer, &methods->at[i], arena_printf(arena, SWITCH_PACKAGE "Switch%d", i));
    return installer.flags;
}
