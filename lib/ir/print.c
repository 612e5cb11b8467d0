#include "ir/print.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "ir/attribute.h"

void print_encoded(Buffer *out, const char *name, Encoding encoding) {
    print_word(out, "");
    text_add_name(out, name, encoding);
}

void print_name(Buffer *out, const char *name) {
    if (name)
        print_encoded(out, name, AS_JAVA);
    else
        print_word(out, "-");
}

void print_quoted(Buffer *out, const char *bytes, size_t length, Encoding encoding) {
    print_word(out, "");
    text_add_quoted(out, bytes, length, encoding);
}

void print_prefixed(Buffer *out, char prefix, int64_t number) {
    char digits[24], *at = digits + sizeof digits - 1;
    *at = '\0';
    uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number;
    do {
        *--at = (char)('0' + rest % 10);
    } while (rest /= 10);
    if (number < 0)
        *--at = '-';
    if (prefix)
        *--at = prefix;
    print_word(out, at);
}

void print_number(Buffer *out, int64_t number) {
    print_prefixed(out, 0, number);
}

void print_label(Buffer *out, Label label) {
    print_prefixed(out, 'L', label);
}

void print_flags(Buffer *out, unsigned flags, const Words *words) {
    for (int bit = 0; flags >> bit; bit++) {
        if (!(flags >> bit & 1))
            continue;
        if (bit < words->count && words->at[bit])
            print_word(out, words->at[bit]);
        else
            buffer_printf(out, " 0x%x", 1U << bit);
    }
}

// The fewest digits that read back as the same bits.
static void add_real(Buffer *out, const Constant *constant) {
    bool single = constant->kind == CONST_FLOAT;
    uint32_t low_bits = (uint32_t)constant->bits;
    float narrow;
    double value;
    memcpy(&narrow, &low_bits, sizeof narrow);
    memcpy(&value, &constant->bits, sizeof value);
    if (single)
        value = narrow;
    if (isnan(value)) {
        buffer_printf(out, " nan:0x%" PRIx64, single ? low_bits : (uint64_t)constant->bits);
        return;
    }
    char text[32];
    for (int digits = single ? 6 : 15;; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        if ((single ? strtof(text, NULL) : strtod(text, NULL)) == value)
            break;
    }
    print_word(out, text);
}

void print_reference(Buffer *out, const MemberRef *member, bool interface_implied) {
    print_name(out, member->owner);
    print_name(out, member->name);
    print_name(out, member->descriptor);
    if (member->on_interface && !interface_implied)
        print_word(out, "interface");
}

void print_dynamic(Buffer *out, const Dynamic *dynamic) {
    print_name(out, dynamic->name);
    print_name(out, dynamic->descriptor);
    print_constant(out, &dynamic->bootstrap);
    print_word(out, "{");
    EACH (argument, dynamic->arguments)
        print_constant(out, argument);
    print_word(out, "}");
}

static void add_constant_value(Buffer *out, const Constant *constant) {
    switch (constant->kind) {
    case CONST_INT:
    case CONST_LONG:
        print_number(out, constant->bits);
        break;
    case CONST_FLOAT:
    case CONST_DOUBLE:
        add_real(out, constant);
        break;
    case CONST_STRING:
        print_quoted(out, constant->text, strlen(constant->text), AS_JAVA);
        break;
    case CONST_CLASS:
    case CONST_METHOD_TYPE:
        print_name(out, constant->text);
        break;
    case CONST_HANDLE:
        print_word(out, handle_words.at[constant->handle_kind]);
        print_reference(out, constant->member, constant->handle_kind == HANDLE_INVOKE_INTERFACE);
        break;
    case CONST_DYNAMIC:
        print_dynamic(out, constant->dynamic);
        break;
    }
}

void print_constant(Buffer *out, const Constant *constant) {
    print_word(out, constant_words.at[constant->kind]);
    add_constant_value(out, constant);
}

static void add_atom(Buffer *out, const Atom *atom) {
    switch (atom->kind) {
    case ATOM_U1:
    case ATOM_U2:
        print_number(out, atom->number);
        break;
    case ATOM_FLAGS:
        buffer_printf(out, " 0x%x", (unsigned)atom->number);
        break;
    case ATOM_STRING:
        if (atom->text)
            print_quoted(out, atom->text, strlen(atom->text), AS_JAVA);
        else
            print_name(out, NULL);
        break;
    case ATOM_NAME:
    case ATOM_CLASS:
    case ATOM_MODULE:
    case ATOM_PACKAGE:
    case ATOM_NAME_AND_TYPE:
        print_name(out, atom->text);
        if (atom->descriptor)
            print_name(out, atom->descriptor);
        break;
    case ATOM_INT:
    case ATOM_FLOAT:
    case ATOM_LONG:
    case ATOM_DOUBLE:
        add_constant_value(out, &atom->constant);
        break;
    case ATOM_LABEL:
    case ATOM_END_LABEL:
        print_label(out, atom->number);
        break;
    case ATOM_BYTES:
        print_quoted(out, atom->text, (size_t)atom->number, AS_BYTES);
        break;
    case ATOM_LIST:
    case ATOM_SHORT_LIST:
    case ATOM_END:
        print_word(out, atom->kind == ATOM_END ? "}" : "{");
        break;
    case ATOM_VALUE:
    case ATOM_TARGET:
        print_word(out, atom->text);
        break;
    case ATOM_ATTRIBUTES:
        print_word(out, "{");
        print_attributes(out, &atom->attributes, true);
        print_word(out, "}");
        break;
    }
}

// A record for each row; those of a record component run on within the component's own.
void print_attributes(Buffer *out, const Attributes *attributes, bool nested) {
    EACH (each, *attributes) {
        const Attribute *attribute = *each;
        for (int i = 0; i == 0 || i < attribute->rows.count; i++) {
            (nested ? print_word : print_kind)(out, attribute->kind->keyword);
            if (attribute->kind == opaque_attribute)
                print_name(out, attribute->name);
            if (!attribute->rows.count)
                print_word(out, "{}");
            else
                EACH (atom, attribute->rows.at[i])
                    add_atom(out, atom);
            if (!nested)
                print_end(out);
        }
    }
}
