#include "ir/check.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "ir/attribute.h"
#include "ir/descriptor.h"
#include "ir/limits.h"
#include "ir/stream.h"
#include "ir/words.h"

enum { LAST_FIELD_HANDLE = 4 };

void die_on_line(int line, const Class *class, const Member *member, const char *message) {
    char cause[1024]; // the message may be diag_message(), which die() overwrites
    snprintf(cause, sizeof cause, "%s", message);
    char where[32] = "";
    if (line)
        snprintf(where, sizeof where, "line %d: ", line);
    if (!class || !class->name)
        die("%s%s", where, cause);
    if (!member || !member->descriptor)
        die("%s%.400s: %s", where, class->name, cause);
    die("%s%.400s.%.200s%.400s: %s", where, class->name, member->name,
        member->descriptor[0] == '(' ? member->descriptor : "", cause);
}

void die_at(const Class *class, const Member *member, const Insn *insn, const char *format, ...) {
    char cause[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    int line = insn && insn->source_line ? insn->source_line
               : member                  ? member->source_line
                                         : class->source_line;
    die_on_line(line, class, member, cause);
}

// NULL if no type starts here.
static const char *after_type(const char *type) {
    const char *element = type;
    while (*element == '[')
        element++;
    if (element - type > MAX_U1 || !*element)
        return NULL;
    if (*element != 'L')
        return strchr("IZJBCDFS", *element) ? element + 1 : NULL;
    const char *end = strchr(element, ';');
    return end && end > element + 1 ? end + 1 : NULL;
}

bool is_field_descriptor(const char *text) {
    const char *end = after_type(text);
    return end && !*end;
}

bool is_method_descriptor(const char *text) {
    if (*text++ != '(')
        return false;
    while (text && *text != ')')
        text = after_type(text);
    return text && ((text[1] == 'V' && !text[2]) || is_field_descriptor(text + 1));
}

typedef void LabelVisitor(void *context, Label *label, const Insn *insn);

static void visit_types(const FrameTypes *types, const Insn *insn, LabelVisitor *visit, void *context) {
    EACH (type, *types)
        if (type->tag == TYPE_UNINITIALIZED)
            visit(context, &type->made_at, insn);
}

void code_visit_labels(const Code *code, LabelVisitor *visit, void *context) {
    EACH (insn, code->insns) {
        if (opcodes[insn->op].form == FORM_LABEL) {
            visit(context, &insn->label, insn);
        } else if (opcodes[insn->op].form == FORM_SWITCH) {
            EACH (branch, insn->table->cases)
                visit(context, &branch->target, insn);
            visit(context, &insn->table->otherwise, insn);
        } else if (insn->op == OP_FRAME) {
            visit_types(&insn->frame->locals, insn, visit, context);
            visit_types(&insn->frame->stack, insn, visit, context);
        }
    }
    EACH (handler, code->handlers) {
        visit(context, &handler->from, NULL);
        visit(context, &handler->to, NULL);
        visit(context, &handler->target, NULL);
    }
    EACH (attribute, code->attributes)
        EACH (row, (*attribute)->rows)
            EACH (atom, *row)
                if (atom->kind == ATOM_LABEL || atom->kind == ATOM_END_LABEL)
                    visit(context, &atom->number, NULL);
}

typedef struct {
    const Class *class;
    const Member *member;
    const Insn *insn;
    int *position; // for each label, one more than the real instructions before it; 0 if it is not placed
    int end;       // the position after the last instruction
} Checker;

#define REQUIRE(checker, condition, ...)                                                                     \
    ((condition) ? (void)0 : die_at((checker)->class, (checker)->member, (checker)->insn, __VA_ARGS__))

static void check_descriptor(const Checker *checker, const char *text, bool of_method) {
    REQUIRE(checker, of_method ? is_method_descriptor(text) : is_field_descriptor(text),
            "'%.200s' is not a %s descriptor", text, of_method ? "method" : "field");
}

static void check_class_name(const Checker *checker, const char *name) {
    REQUIRE(checker, *name == '[' ? is_field_descriptor(name) : *name && !strchr(name, ';'),
            "'%.200s' is not a class name", name);
}

static void check_reference(const Checker *checker, const MemberRef *member, bool to_method) {
    check_class_name(checker, member->owner);
    REQUIRE(checker, *member->name, "a member's name is empty");
    check_descriptor(checker, member->descriptor, to_method);
    REQUIRE(checker, to_method || !member->on_interface, "only a method can be marked 'interface'");
}

static void check_dynamic(const Checker *checker, const Dynamic *dynamic, bool is_call);

static void check_constant(const Checker *checker, const Constant *constant) {
    if (constant->kind == CONST_CLASS)
        check_class_name(checker, constant->text);
    else if (constant->kind == CONST_METHOD_TYPE)
        check_descriptor(checker, constant->text, true);
    else if (constant->kind == CONST_HANDLE)
        check_reference(checker, constant->member, constant->handle_kind > LAST_FIELD_HANDLE);
    else if (constant->kind == CONST_DYNAMIC)
        check_dynamic(checker, constant->dynamic, false);
}

static void check_dynamic(const Checker *checker, const Dynamic *dynamic, bool is_call) {
    check_descriptor(checker, dynamic->descriptor, is_call);
    REQUIRE(checker, dynamic->bootstrap.kind == CONST_HANDLE, "the bootstrap method is not a handle");
    check_constant(checker, &dynamic->bootstrap);
    EACH (argument, dynamic->arguments)
        check_constant(checker, argument);
}

static void check_switch(const Checker *checker, const Insn *insn) {
    const Switch *table = insn->table;
    REQUIRE(checker, insn->op == OP_LOOKUPSWITCH || table->cases.count, "a tableswitch needs a case");
    for (int i = 1; i < table->cases.count; i++) {
        int64_t step = (int64_t)table->cases.at[i].key - table->cases.at[i - 1].key;
        REQUIRE(checker, step == 1 || (step > 1 && insn->op == OP_LOOKUPSWITCH),
                "keys must %s, but %d follows %d", insn->op == OP_LOOKUPSWITCH ? "ascend" : "be consecutive",
                table->cases.at[i].key, table->cases.at[i - 1].key);
    }
}

static void check_slot(const Checker *checker, const Insn *insn) {
    const OpcodeInfo *info = &opcodes[insn->op];
    int width = kind_width(*info->pops ? *info->pops : *info->pushes);
    int max_locals = checker->member->code->max_locals;
    REQUIRE(checker, insn->number + width <= max_locals, "%s %d is outside the method's %d local slots",
            info->mnemonic, insn->number, max_locals);
}

static void check_insn(const Checker *checker, const Insn *insn) {
    OperandForm form = opcodes[insn->op].form;
    switch (form) {
    case FORM_CONSTANT:
        check_constant(checker, &insn->constant);
        break;
    case FORM_LOCAL:
    case FORM_INCREMENT:
        check_slot(checker, insn);
        break;
    case FORM_SWITCH:
        check_switch(checker, insn);
        break;
    case FORM_FIELD:
    case FORM_METHOD:
        check_reference(checker, insn->member, form == FORM_METHOD);
        break;
    case FORM_DYNAMIC:
        check_dynamic(checker, insn->dynamic, true);
        break;
    case FORM_ARRAY_TYPE:
        REQUIRE(checker, insn->number < array_type_words.count && array_type_words.at[insn->number],
                "newarray has the unknown type %d", insn->number);
        break;
    case FORM_DIMENSIONS:
        REQUIRE(checker, insn->number > 0 && insn->number <= (int)strspn(insn->class_name, "["),
                "%.200s does not have %d dimensions", insn->class_name, insn->number);
        check_class_name(checker, insn->class_name);
        break;
    case FORM_CLASS:
        check_class_name(checker, insn->class_name);
        break;
    default:
        break;
    }
}

static void check_label(void *context, Label *label, const Insn *insn) {
    Checker *checker = context;
    checker->insn = insn;
    REQUIRE(checker, checker->position[*label], "there is no label L%d", *label);
    REQUIRE(checker, !insn || checker->position[*label] < checker->end, "no instruction follows L%d", *label);
}

static void check_code(Checker *checker, const Code *code) {
    const Member *method = checker->member;
    int slots = !(method->access & ACC_STATIC) + descriptor_parameter_slots(method->descriptor);
    REQUIRE(checker, slots <= code->max_locals, "the parameters need %d local slots, but there are %d", slots,
            code->max_locals);

    checker->position = NEW_ARRAY(checker->class->arena, int, code->label_count);
    checker->end = 1;
    EACH (insn, code->insns) {
        checker->insn = insn;
        if (insn->op == OP_LABEL) {
            REQUIRE(checker, !checker->position[insn->label], "L%d is placed twice", insn->label);
            checker->position[insn->label] = checker->end;
        } else if (opcodes[insn->op].form != FORM_PSEUDO) {
            check_insn(checker, insn);
            checker->end++;
        }
    }
    code_visit_labels(code, check_label, checker);

    checker->insn = NULL;
    REQUIRE(checker, checker->end > 1, "the code has no instruction");
    EACH (handler, code->handlers) {
        REQUIRE(checker, checker->position[handler->from] <= checker->position[handler->to],
                "a handler's range from L%d to L%d runs backwards", handler->from, handler->to);
        REQUIRE(checker, checker->position[handler->target] < checker->end, "no instruction follows L%d",
                handler->target);
        if (handler->catches)
            check_class_name(checker, handler->catches);
    }
}

static void check_member(Checker *checker, const Member *member, bool is_method) {
    checker->member = member;
    REQUIRE(checker, *member->name, "a member's name is empty");
    check_descriptor(checker, member->descriptor, is_method);
    if (member->constant_value) {
        static const char kinds[] = "IFJDA"; // by ConstantKind
        ConstantKind kind = member->constant_value->kind;
        // The JVM ignores the value of an instance field.
        REQUIRE(checker,
                kind <= CONST_STRING &&
                    (!(member->access & ACC_STATIC) || kinds[kind] == descriptor_kind(member->descriptor)),
                "the value does not have the field's type");
    }
    bool needs_code = is_method && !(member->access & (ACC_ABSTRACT | ACC_NATIVE));
    REQUIRE(checker, member->code || !needs_code, "a method that is neither abstract nor native needs code");
    REQUIRE(checker, !member->code || needs_code, "an abstract or native method cannot have code");
    if (member->code)
        check_code(checker, member->code);
}

void class_check(const Class *class) {
    Checker checker = {.class = class};
    check_class_name(&checker, class->name);
    REQUIRE(&checker, class->name[0] != '[', "an array type cannot be declared");
    REQUIRE(&checker,
            class->super_name || (class->access & ACC_MODULE) || !strcmp(class->name, "java/lang/Object"),
            "the class has no superclass");
    if (class->super_name)
        check_class_name(&checker, class->super_name);
    EACH (name, class->interfaces)
        check_class_name(&checker, *name);
    EACH (field, class->fields)
        check_member(&checker, field, false);
    EACH (method, class->methods)
        check_member(&checker, method, true);
}
