// Reads a feature model: tells its forms apart, and bounds the work.
#include "formula/model.h"

#include <errno.h>
#include <string.h>

#include "base/attempt.h"
#include "base/buffer.h"
#include "base/plain_text.h"
#include "base/utf8.h"
#include "formula/cnf.h"
#include "formula/parse.h"

enum { MAX_MODEL_BYTES = 64 << 20, MAX_MODEL_NODES = 500000 };
// The solver may have to be asked about each combination of the options that the model names.
enum { FEW_COMBINATIONS = 4096, SECONDS_TO_ELIMINATE = 10, SECONDS_TO_SOLVE = 30, MOST_NAMES_SHOWN = 50 };

// A comment starts with # or //, outside quotes; // only where no word is under way, as values may hold it.
static void strip_comment(char *line) {
    bool quoted = false;
    for (char *c = line; *c; c++) {
        if (quoted && *c == '\\' && c[1])
            c++;
        else if (*c == '"')
            quoted = !quoted;
        else if (!quoted && (*c == '#' || (!strncmp(c, "//", 2) && (c == line || strchr(" \t", c[-1]))))) {
            *c = '\0';
            return;
        }
    }
}

static BDD read_formulas(Arena *arena, char *text, const char *name) {
    BDD valid = space_all();
    int number = 0;
    for (char *line; (line = strsep(&text, "\n"));) {
        number++;
        strip_comment(line);
        if (!line[strspn(line, " \t\v\f")])
            continue;
        const char *where = arena_printf(arena, "%s:%d", name, number);
        if (!utf8_is_valid(line))
            die("%s: this line is not UTF-8; save the model as UTF-8", where);
        set_absorb(&valid, bddop_and, formula_parse(line, where));
        if (valid == bddfalse)
            die("%s: with this line, the model allows no configuration", where);
    }
    return valid;
}

static void warn_of_free_options(const bool *is_named, const char *name) {
    Buffer names = {0};
    int count = space_options()->count, unnamed = 0;
    for (int i = 0; i < count; i++)
        if (!is_named[i] && ++unnamed <= MOST_NAMES_SHOWN)
            buffer_printf(&names, "%s%s", unnamed > 1 ? ", " : "", space_options()->at[i].name);
    if (2 * unnamed > count)
        warn("%s: warning: the model does not mention %d of %d options, so they are free: %s%s", name,
             unnamed, count, names.bytes, unnamed > MOST_NAMES_SHOWN ? ", ..." : "");
    buffer_free(&names);
}

typedef struct {
    const Cnf *cnf;
    BDD valid;
} Elimination;

static void eliminate(void *argument) {
    Elimination *elimination = argument;
    elimination->valid = cnf_eliminate(elimination->cnf);
}

static BDD project(Cnf *cnf, const char *name) {
    bool *is_named = NEW_ARRAY(cnf->arena, bool, space_options()->count);
    double combinations = 1;
    EACH (variable, cnf->variables)
        if (variable->is_option && !is_named[variable->option]) {
            is_named[variable->option] = true;
            combinations *= space_options()->at[variable->option].values.count;
        }
    warn_of_free_options(is_named, name);
    Elimination elimination = {cnf, bddfalse};
    cnf_allow_seconds(cnf, SECONDS_TO_ELIMINATE);
    if (combinations > FEW_COMBINATIONS && attempt(eliminate, &elimination))
        return elimination.valid;
    // What a failed elimination has left referenced must not count against the solver.
    if (combinations > FEW_COMBINATIONS)
        space_limit_nodes(bdd_getnodenum() + MAX_MODEL_NODES);
    cnf_allow_seconds(cnf, SECONDS_TO_SOLVE);
    return cnf_solve(cnf);
}

static BDD build(Arena *arena, const char *bytes, size_t length, const char *name) {
    if (length > MAX_MODEL_BYTES)
        die("%s: the model is larger than the limit of %d MB", name, MAX_MODEL_BYTES >> 20);
    char *text = plain_text(arena, bytes, length, name);
    const char *first = text + strspn(text, " \t\v\f\n");
    if (!*first)
        die("%s: the model is empty; one that allows every configuration reads `true`", name);
    bool is_xml = *first == '<', is_uvl = uvl_recognise(text);
    if (!is_xml && !is_uvl && !dimacs_recognise(text))
        return read_formulas(arena, text, name);
    Cnf cnf =
        is_xml ? featureide_parse(arena, text, name) : (is_uvl ? uvl_parse : dimacs_parse)(arena, text, name);
    BDD valid = project(&cnf, name);
    if (valid == bddfalse)
        die("%s: the model allows no configuration", name);
    return valid;
}

typedef struct {
    Arena arena;
    const char *bytes, *name;
    size_t length;
    BDD valid;
} Job;

static void run_job(void *argument) {
    Job *job = argument;
    job->valid = build(&job->arena, job->bytes, job->length, job->name);
}

BDD model_parse(const char *bytes, size_t length, const char *name) {
    Job job = {.bytes = bytes, .name = name, .length = length};
    int usual_limit = space_limit_nodes(MAX_MODEL_NODES);
    bool built = attempt(run_job, &job);
    space_limit_nodes(usual_limit);
    arena_free(&job.arena);
    if (built)
        return job.valid;
    if (!strncmp(diag_message(), SPACE_FULL, strlen(SPACE_FULL)))
        die("%s: the model is too large: it needs more than %d BDD nodes; vary fewer options, or declare "
            "related ones next to each other",
            name, MAX_MODEL_NODES);
    if (!strcmp(diag_message(), CNF_OVERDUE))
        die("%s: the model is too tangled: %d seconds did not tell which configurations it allows; vary "
            "fewer of its features at once, such as twelve",
            name, SECONDS_TO_SOLVE);
    die_again(NULL);
}

BDD model_read(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        die("%s: %s", path, strerror(errno));
    Buffer bytes = {0};
    char block[BUFSIZ];
    for (size_t got; bytes.length <= MAX_MODEL_BYTES && (got = fread(block, 1, sizeof block, file));)
        buffer_add(&bytes, block, got);
    int error = ferror(file) ? errno : 0;
    fclose(file);
    if (error)
        die("%s: %s", path, strerror(error));
    BDD valid = model_parse(bytes.bytes, bytes.length, path);
    buffer_free(&bytes);
    return valid;
}
