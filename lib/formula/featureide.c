// Reads FeatureIDE's XML: the tree under <struct>, and the rules under <constraints>.
#include <ctype.h>
#include <expat.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>

#include "base/utf8.h"
#include "formula/clauses.h"

typedef struct Element {
    const char *tag, *name;
    bool is_mandatory;
    int line, depth;
    VEC(char) text;
    struct Element *parent;
    VEC(struct Element *) children;
} Element;

// The elements are gathered first, as a handler must not die through Expat's frames.
typedef struct {
    Arena *arena;
    XML_Parser parser;
    Element *open;
} Loader;

static void open_element(void *data, const char *tag, const char **attributes) {
    Loader *loader = data;
    Element *element = NEW(loader->arena, Element);
    *element =
        (Element){arena_strdup(loader->arena, tag), .line = (int)XML_GetCurrentLineNumber(loader->parser),
                  .depth = loader->open->depth + 1, .parent = loader->open};
    for (; *attributes; attributes += 2) {
        if (!strcmp(attributes[0], "name"))
            element->name = arena_strdup(loader->arena, attributes[1]);
        element->is_mandatory |= !strcmp(attributes[0], "mandatory") && !strcmp(attributes[1], "true");
    }
    *PUSH(loader->arena, loader->open->children) = element;
    loader->open = element;
}

static void close_element(void *data, const char *tag) {
    Loader *loader = data;
    (void)tag;
    loader->open = loader->open->parent;
}

static void add_text(void *data, const char *text, int length) {
    Loader *loader = data;
    for (int i = 0; i < length && !strcmp(loader->open->tag, "var"); i++)
        *PUSH(loader->arena, loader->open->text) = text[i];
}

// Text in a legacy code page has come through unchanged, and its declaration counts; any other is UTF-8 by
// now.
static const char *as_utf8(Arena *arena, const char *text, const char *name) {
    if (utf8_is_valid(text))
        return text;
    char encoding[64] = "UTF-8";
    const char *declared = memmem(text, strcspn(text, ">"), "encoding", strlen("encoding"));
    if (declared)
        sscanf(declared, "encoding%*[ =]%*[\"']%63[-_A-Za-z0-9]", encoding);
    size_t left = strlen(text), room = 4 * left;
    char *from = (char *)text, *converted = arena_alloc(arena, room + 1), *to = converted;
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        die("%s: the encoding %s is unknown; save the model as UTF-8", name, encoding);
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    if (left)
        die("%s: byte %td is not %s; save the model as UTF-8", name, from - text + 1, encoding);
    return converted;
}

static const Element *load(Arena *arena, const char *text, const char *name) {
    Element *document = NEW(arena, Element);
    document->tag = "";
    Loader loader = {arena, XML_ParserCreate("UTF-8"), document};
    if (!loader.parser)
        die("out of memory");
    XML_SetUserData(loader.parser, &loader);
    XML_SetElementHandler(loader.parser, open_element, close_element);
    XML_SetCharacterDataHandler(loader.parser, add_text);
    const char *start = text + strspn(text, " \t\v\f\n");
    bool is_whole = XML_Parse(loader.parser, start, (int)strlen(start), true) == XML_STATUS_OK;
    const char *error = XML_ErrorString(XML_GetErrorCode(loader.parser));
    unsigned long line = XML_GetCurrentLineNumber(loader.parser);
    XML_ParserFree(loader.parser);
    if (!is_whole)
        die("%s:%lu: malformed XML: %s", name, line, error);
    return document->children.at[0];
}

static bool is(const Element *element, const char *tag) {
    return !strcmp(element->tag, tag);
}

// Whether it is only for people or for the editor.
static bool is_remark(const Element *element) {
    return is(element, "description") || is(element, "graphics") || is(element, "tags") ||
           is(element, "property") || is(element, "attribute") || is(element, "calculations");
}

static void visit(FeatureModel *model, const Element *element) {
    model->line = element->line;
    if (element->depth > MODEL_MAX_DEPTH)
        die("%s: this is nested more than %d deep", features_place(model), MODEL_MAX_DEPTH);
}

static int read_feature(FeatureModel *model, const Element *element, int parent) {
    visit(model, element);
    bool is_choice = is(element, "or") || is(element, "alt");
    if (!is_choice && !is(element, "and") && !is(element, "feature"))
        die("%s: expected <and>, <or>, <alt> or <feature>, not <%.40s>", features_place(model), element->tag);
    if (!element->name)
        die("%s: this feature has no name", features_place(model));
    int feature = feature_declare(model, element->name, parent);
    Clause members = {0};
    EACH (child, element->children) {
        int member = is_remark(*child) ? 0 : read_feature(model, *child, feature);
        if (member && (is_choice || (*child)->is_mandatory))
            *PUSH(model->cnf.arena, members) = member;
    }
    if (members.count)
        features_group(model, feature, &members, is_choice ? 1 : members.count,
                       is(element, "alt") ? 1 : GROUP_UNLIMITED);
    return feature;
}

static int read_variable(const FeatureModel *model, const Element *element) {
    const char *text = element->text.count ? element->text.at : "";
    char *name = arena_strndup(model->cnf.arena, text, (size_t)element->text.count);
    if (map_find(&model->features, name))
        return feature_named(model, name);
    for (char *end = name + strlen(name); end > name && isspace((unsigned char)end[-1]);)
        *--end = '\0';
    return feature_named(model, name + strspn(name, " \t\n"));
}

static int read_formula(FeatureModel *model, const Element *element) {
    Clause operands = {0};
    visit(model, element);
    EACH (child, element->children)
        if (!is_remark(*child)) {
            int operand = read_formula(model, *child);
            *PUSH(model->cnf.arena, operands) = operand;
        }
    visit(model, element);
    if (is(element, "var"))
        return read_variable(model, element);
    if (operands.count == 1 && (is(element, "rule") || is(element, "not")))
        return is(element, "not") ? -operands.at[0] : operands.at[0];
    if (operands.count == 2 && is(element, "imp"))
        return features_or(model, -operands.at[0], operands.at[1]);
    if (operands.count == 2 && is(element, "eq"))
        return features_same(model, operands.at[0], operands.at[1]);
    if (is(element, "atmost1"))
        return -features_at_least(model, &operands, 2);
    if (!operands.count || !(is(element, "conj") || is(element, "disj")))
        die("%s: <%.40s> with %d operands is no formula", features_place(model), element->tag,
            operands.count);
    int all = operands.at[0];
    for (int i = 1; i < operands.count; i++)
        all = (is(element, "conj") ? features_and : features_or)(model, all, operands.at[i]);
    return all;
}

Cnf featureide_parse(Arena *arena, const char *text, const char *name) {
    const Element *root = load(arena, as_utf8(arena, text, name), name);
    FeatureModel model = features_open(arena, name);
    EACH (section, root->children)
        for (int i = 0; is(*section, "struct") && i < (*section)->children.count; i++)
            if (!is_remark((*section)->children.at[i]))
                read_feature(&model, (*section)->children.at[i], 0);
    if (!model.features.count)
        die("%s: this XML has no features under <struct>, as FeatureIDE's has; export it as DIMACS or UVL",
            name);
    EACH (section, root->children)
        for (int i = 0; is(*section, "constraints") && i < (*section)->children.count; i++)
            features_require(&model, read_formula(&model, (*section)->children.at[i]));
    return model.cnf;
}
