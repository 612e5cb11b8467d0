#include "ir/attribute.h"

#include <string.h>

#include "ir/limits.h"

#define ANNOTATION "u{uV}"
#define TYPE_ANNOTATION "T<11}" ANNOTATION

enum { ON_DECLARATION = ON_CLASS | ON_FIELD | ON_METHOD | ON_COMPONENT, ON_ANY = ON_DECLARATION | ON_CODE };

// JVMS 4.7, and the two attributes with pool references that the JDK adds to its modules.
const AttributeKind attribute_kinds[] = {
    {NULL, "attribute", ON_ANY, 0, "x"},
    {"LocalVariableTable", "local", ON_CODE, 2, "leuu2"},
    {"LocalVariableTypeTable", "local-signature", ON_CODE, 2, "leuu2"},
    {"Signature", "signature", ON_DECLARATION, 0, "u"},
    {"Exceptions", "throws", ON_METHOD, 2, "c"},
    {"MethodParameters", "parameter", ON_METHOD, 1, "uf"},
    {"RuntimeVisibleAnnotations", "annotation", ON_DECLARATION, 2, ANNOTATION},
    {"RuntimeInvisibleAnnotations", "invisible-annotation", ON_DECLARATION, 2, ANNOTATION},
    {"RuntimeVisibleParameterAnnotations", "parameter-annotations", ON_METHOD, 1, "{" ANNOTATION "}"},
    {"RuntimeInvisibleParameterAnnotations", "invisible-parameter-annotations", ON_METHOD, 1,
     "{" ANNOTATION "}"},
    {"RuntimeVisibleTypeAnnotations", "type-annotation", ON_ANY, 2, TYPE_ANNOTATION},
    {"RuntimeInvisibleTypeAnnotations", "invisible-type-annotation", ON_ANY, 2, TYPE_ANNOTATION},
    {"AnnotationDefault", "annotation-default", ON_METHOD, 0, "V"},
    {"Deprecated", "deprecated", ON_DECLARATION, 0, ""},
    {"Synthetic", "synthetic", ON_DECLARATION, 0, ""},
    {"InnerClasses", "inner-class", ON_CLASS, 2, "ccuf"},
    {"EnclosingMethod", "enclosed-by", ON_CLASS, 0, "cn"},
    {"NestHost", "nest-host", ON_CLASS, 0, "c"},
    {"NestMembers", "nest-member", ON_CLASS, 2, "c"},
    {"PermittedSubclasses", "permits", ON_CLASS, 2, "c"},
    {"Record", "component", ON_CLASS, 2, "uuA"},
    {"SourceDebugExtension", "source-debug", ON_CLASS, 0, "x"},
    {"Module", "module", ON_CLASS, 0, "mfu{mfu}{pf{m}}{pf{m}}{c}{c{c}}"},
    {"ModulePackages", "module-package", ON_CLASS, 2, "p"},
    {"ModuleMainClass", "module-main", ON_CLASS, 0, "c"},
    {"ModuleTarget", "module-target", ON_CLASS, 0, "u"},
    {"ModuleHashes", "module-hashes", ON_CLASS, 0, "u{m{1}}"},
};
const int attribute_kind_count = LENGTH(attribute_kinds);
const AttributeKind *const opaque_attribute = &attribute_kinds[0];
const AttributeKind *const local_names_attribute = &attribute_kinds[1];

// JVMS 4.7.16.1
static const Variant values[] = {
    {'B', "byte", "I"},    {'C', "char", "I"},
    {'D', "double", "D"},  {'F', "float", "F"},
    {'I', "int", "I"},     {'J', "long", "J"},
    {'S', "short", "I"},   {'Z', "boolean", "I"},
    {'s', "string", "s"},  {'e', "enum", "uu"},
    {'c', "class", "u"},   {'@', "annotation", ANNOTATION},
    {'[', "array", "{V}"}, {0},
};

// JVMS 4.7.20.1
static const Variant targets[] = {
    {0x00, "class-type-parameter", "1"},
    {0x01, "method-type-parameter", "1"},
    {0x10, "supertype", "2"},
    {0x11, "class-bound", "11"},
    {0x12, "method-bound", "11"},
    {0x13, "field", ""},
    {0x14, "result", ""},
    {0x15, "receiver", ""},
    {0x16, "parameter", "1"},
    {0x17, "throws", "2"},
    {0x40, "local", "{le2}"},
    {0x41, "resource", "{le2}"},
    {0x42, "catch", "2"},
    {0x43, "instanceof", "l"},
    {0x44, "new", "l"},
    {0x45, "constructor-reference", "l"},
    {0x46, "method-reference", "l"},
    {0x47, "cast", "l1"},
    {0x48, "constructor-argument", "l1"},
    {0x49, "method-argument", "l1"},
    {0x4A, "constructor-reference-argument", "l1"},
    {0x4B, "method-reference-argument", "l1"},
    {0},
};

const AttributeKind *attribute_kind_named(const char *name, AttributeOwner owner) {
    for (const AttributeKind *kind = attribute_kinds; kind < attribute_kinds + attribute_kind_count; kind++)
        if (kind->name && (kind->owners & owner) && !strcmp(kind->name, name))
            return kind;
    return opaque_attribute;
}

Attribute *attribute_add(Arena *arena, Attributes *attributes, const AttributeKind *kind, const char *name) {
    Attribute *attribute = NEW(arena, Attribute);
    *attribute = (Attribute){.kind = kind, .name = name};
    return *PUSH(arena, *attributes) = attribute;
}

const Attribute *attribute_find(const Attributes *attributes, const char *name) {
    EACH (attribute, *attributes)
        if ((*attribute)->kind != opaque_attribute && !strcmp((*attribute)->name, name))
            return *attribute;
    return NULL;
}

ConstantKind atom_constant_kind(AtomKind kind) {
    static const char in_constant_order[] = {ATOM_INT, ATOM_FLOAT, ATOM_LONG, ATOM_DOUBLE, 0};
    return (ConstantKind)(strchr(in_constant_order, kind) - in_constant_order);
}

static const char *end_of_list(const char *layout) {
    for (int depth = 0;; layout++) {
        depth += (*layout == ATOM_LIST || *layout == ATOM_SHORT_LIST) - (*layout == ATOM_END);
        if (depth == 0)
            return layout;
    }
}

static void read_atoms(const AtomSource *source, const char *layout, Row *row, int depth) {
    if (depth > MAX_NESTING)
        die("values are nested more than %d deep", MAX_NESTING);
    for (; *layout && *layout != ATOM_END; layout++) {
        int index = row->count;
        Atom *atom = PUSH(source->arena, *row);
        atom->kind = (AtomKind)*layout;
        if (atom->kind == ATOM_LIST || atom->kind == ATOM_SHORT_LIST) {
            int length = source->open_list(source->input, atom->kind);
            for (; source->list_goes_on(source->input, row->at[index].number, length);
                 row->at[index].number++)
                read_atoms(source, layout + 1, row, depth + 1);
            PUSH(source->arena, *row)->kind = ATOM_END;
            layout = end_of_list(layout);
        } else if (atom->kind == ATOM_VALUE || atom->kind == ATOM_TARGET) {
            const Variant *variant =
                source->variant(source->input, atom->kind == ATOM_VALUE ? values : targets);
            atom->number = variant->tag;
            atom->text = variant->word;
            read_atoms(source, variant->layout, row, depth);
        } else {
            source->scalar(source->input, atom);
        }
    }
}

Row attribute_read_row(const AtomSource *source, const AttributeKind *kind) {
    Row row = {.capacity = (int)strlen(kind->layout)};
    row.at = NEW_ARRAY(source->arena, Atom, row.capacity);
    read_atoms(source, kind->layout, &row, 0);
    return row;
}
