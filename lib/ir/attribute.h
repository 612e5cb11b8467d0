// The attributes that stages only carry along. One table gives each its layout; the class file reader and
// the record reader both follow that layout to cut an attribute into atoms, and both writers print atoms.
#ifndef VLIFT_IR_ATTRIBUTE_H
#define VLIFT_IR_ATTRIBUTE_H

#include "ir/ir.h"

// A layout is a string of these letters.
typedef enum {
    ATOM_U1 = '1',
    ATOM_U2 = '2',
    ATOM_FLAGS = 'f',
    ATOM_NAME = 'u', // this and the next five are pool references; a NULL text is index 0
    ATOM_STRING = 's',
    ATOM_CLASS = 'c',
    ATOM_MODULE = 'm',
    ATOM_PACKAGE = 'p',
    ATOM_NAME_AND_TYPE = 'n',
    ATOM_INT = 'I',
    ATOM_FLOAT = 'F',
    ATOM_LONG = 'J',
    ATOM_DOUBLE = 'D',
    ATOM_LABEL = 'l',
    ATOM_END_LABEL = 'e', // in a class file, the distance from the label before it
    ATOM_BYTES = 'x',     // the rest of the attribute
    ATOM_LIST = '{',      // repeats the layout up to its ATOM_END; `number` counts the rounds
    ATOM_SHORT_LIST = '<',
    ATOM_END = '}',
    ATOM_VALUE = 'V',  // the tag of an annotation's value, which picks the layout that follows
    ATOM_TARGET = 'T', // likewise, of a type annotation's target
    ATOM_ATTRIBUTES = 'A',
} AtomKind;

typedef struct {
    AtomKind kind;
    int number; // also a label, a tag, or the count of bytes
    union {
        struct {
            const char *text; // also bytes, or a tag's word
            const char *descriptor;
        };
        Constant constant;
        Attributes attributes;
    };
} Atom;

typedef VEC(Atom) Row;

typedef enum { ON_CLASS = 1, ON_FIELD = 2, ON_METHOD = 4, ON_CODE = 8, ON_COMPONENT = 16 } AttributeOwner;

typedef struct {
    const char *name;    // in a class file; NULL for the kind that holds any other attribute as bytes
    const char *keyword; // of its records, one to a row
    int owners;          // AttributeOwner bits
    int count_size;      // bytes that count its rows; 0 if it is a single row
    const char *layout;  // of a row
} AttributeKind;

struct Attribute {
    const AttributeKind *kind;
    const char *name;
    VEC(Row) rows;
};

extern const AttributeKind attribute_kinds[];
extern const int attribute_kind_count;
extern const AttributeKind *const opaque_attribute;

// The kind that names a method's locals, and the atoms of its rows.
extern const AttributeKind *const local_names_attribute;
enum { LOCAL_FROM, LOCAL_TO, LOCAL_NAME, LOCAL_DESCRIPTOR, LOCAL_SLOT, LOCAL_ATOMS };

// The kind with this name that the owner may have, else the opaque one.
const AttributeKind *attribute_kind_named(const char *name, AttributeOwner owner);
Attribute *attribute_add(Arena *arena, Attributes *attributes, const AttributeKind *kind, const char *name);
// NULL if there is none, or only a malformed one.
const Attribute *attribute_find(const Attributes *attributes, const char *name);

// The kind of constant that an ATOM_INT, ATOM_FLOAT, ATOM_LONG or ATOM_DOUBLE holds.
ConstantKind atom_constant_kind(AtomKind kind);

// One meaning of an ATOM_VALUE or an ATOM_TARGET. Their tables end with a NULL word.
typedef struct {
    int tag;
    const char *word, *layout;
} Variant;

// Where atoms come from. Each function gets `input`, and dies on what does not fit.
typedef struct {
    Arena *arena;
    void *input;
    void (*scalar)(void *input, Atom *atom);
    // Gives the length of the list that starts here, if the input states it.
    int (*open_list)(void *input, AtomKind kind);
    bool (*list_goes_on)(void *input, int done, int length);
    const Variant *(*variant)(void *input, const Variant *variants);
} AtomSource;

Row attribute_read_row(const AtomSource *source, const AttributeKind *kind);

#endif
