// Reads the stream twice: once to summarise the program, and again from a temporary copy to mark each class.
#include "liftbits/liftbits.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "flow/graph.h"
#include "flow/stage.h"
#include "liftbits/facts.h"
#include "liftbits/plain.h"

typedef struct {
    FILE *in, *copy;
    const char *folder;
} Spool;

typedef struct {
    long all, marked;
} Share;

typedef struct {
    Share instructions, tests, accesses, results, barriers, initialisations, constructions;
} Stats;

static _Noreturn void spool_failed(const Spool *spool) {
    die("%s: cannot keep a copy of the input there: %s", spool->folder, strerror(errno));
}

static ssize_t read_and_copy(void *cookie, char *bytes, size_t size) {
    const Spool *spool = cookie;
    size_t length = fread(bytes, 1, size, spool->in);
    if (fwrite(bytes, 1, length, spool->copy) != length)
        spool_failed(spool);
    return ferror(spool->in) ? -1 : (ssize_t)length;
}

// Gives the input, which fills the copy as it is read. The copy is verbatim, so line numbers stay right.
static FILE *spool_open(Spool *spool) {
    const char *folder = getenv("TMPDIR");
    spool->folder = folder && *folder ? folder : "/tmp";
    Buffer path = {0};
    buffer_printf(&path, "%s/liftbits.XXXXXX", spool->folder);
    int descriptor = mkstemp(path.bytes);
    if (descriptor < 0 || unlink(path.bytes) != 0 || !(spool->copy = fdopen(descriptor, "w+")))
        spool_failed(spool);
    buffer_free(&path);
    FILE *tee = fopencookie(spool, "r", (cookie_io_functions_t){.read = read_and_copy});
    if (!tee)
        spool_failed(spool);
    return tee;
}

static void summarise(Program *program, FILE *in, const char *name) {
    Reader *reader = reader_open(in, name);
    Arena arena = {0};
    for (Item item; reader_next(reader, &arena, &item); arena_free(&arena)) {
        if (item.kind == ITEM_OPTION)
            program_add_option(program, item.option);
        else if (item.kind == ITEM_CLASS)
            program_add_class(program, item.class);
    }
    arena_free(&arena);
    reader_close(reader);
    facts_settle(program);
}

static void tally(Share *share, bool applies, int marked) {
    share->all += applies;
    share->marked += applies && marked;
}

static void count_marks(Stats *stats, const Insn *insn) {
    Family family = opcodes[insn->op].family;
    bool is_call = family == FAMILY_CALL || family == FAMILY_DYNAMIC;
    tally(&stats->instructions, insn_is_real(insn), insn->marks & MARK_PLAIN);
    tally(&stats->tests, insn_is_decision(insn), insn->marks & MARK_PLAIN);
    tally(&stats->accesses,
          family == FAMILY_FIELD || family == FAMILY_ARRAY_LOAD || family == FAMILY_ARRAY_STORE,
          insn->marks & MARK_CLEAN);
    tally(&stats->results, is_call, insn->marks & MARK_CLEAN);
    tally(&stats->barriers, is_call, insn->marks & (MARK_OWN | MARK_CLEAN));
    tally(&stats->initialisations,
          insn->op == OP_NEW || insn->op == OP_GETSTATIC || insn->op == OP_PUTSTATIC ||
              insn->op == OP_INVOKESTATIC,
          insn->marks & MARK_READY);
    tally(&stats->constructions, true, insn->marks & MARK_EARLY);
}

static void print_stats(const Stats *stats, FILE *out) {
    const struct {
        const char *name;
        Share share;
    } checks[] = {{"  of heap accesses (@clean)", stats->accesses},
                  {"  of call results (@clean)", stats->results},
                  {"  of call targets (@own)", stats->barriers},
                  {"  of initialisers (@ready)", stats->initialisations}};
    Share total = {0};
    for (int i = 0; i < LENGTH(checks); i++) {
        total.all += checks[i].share.all;
        total.marked += checks[i].share.marked;
    }
    print_share(out, "instructions", stats->instructions.all, 0);
    print_share(out, "  left unlifted (@plain)", stats->instructions.marked, stats->instructions.all);
    print_share(out, "tests and switches", stats->tests.all, 0);
    print_share(out, "  never conditional", stats->tests.marked, stats->tests.all);
    print_share(out, "checks", total.all, 0);
    print_share(out, "checks removed", total.marked, total.all);
    for (int i = 0; i < LENGTH(checks); i++)
        print_share(out, checks[i].name, checks[i].share.marked, checks[i].share.all);
    print_share(out, "early constructions (@early)", stats->constructions.marked, 0);
}

void liftbits_mark_uses(Program *program, Class *class) {
    const ClassInfo *user = program_class(program, class->name);
    EACH (method, class->methods) {
        if (!method->code)
            continue;
        EACH (insn, method->code->insns) {
            bool depends_on_program = insn->op == OP_NEW || insn->op == OP_GETSTATIC ||
                                      insn->op == OP_PUTSTATIC || opcodes[insn->op].family == FAMILY_CALL;
            insn->marks =
                depends_on_program ? (uint16_t)facts_marks(program, user, program_use(program, insn)) : 0;
        }
    }
}

void liftbits_mark_plain(Class *class) {
    EACH (method, class->methods) {
        Arena scratch = {0};
        if (method->code)
            plain_mark(&scratch, class, method);
        arena_free(&scratch);
    }
}

void liftbits_mark_alone(Class *class, const Options *options) {
    Program program;
    program_open(&program);
    EACH (option, *options)
        if (!strcmp(option->owner, class->name))
            program_add_option(&program, option);
    program_add_class(&program, class);
    facts_settle(&program);
    liftbits_mark_uses(&program, class);
    liftbits_mark_plain(class);
    program_close(&program);
}

static void mark_class(Program *program, Class *class, Stats *stats) {
    liftbits_mark_uses(program, class);
    liftbits_mark_plain(class);
    EACH (method, class->methods)
        for (int i = 0; stats && method->code && i < method->code->insns.count; i++)
            count_marks(stats, &method->code->insns.at[i]);
}

void liftbits_filter(FILE *in, const char *name, FILE *out, bool stats) {
    Program program;
    program_open(&program);
    Spool spool = {.in = in};
    FILE *tee = spool_open(&spool);
    summarise(&program, tee, name);
    fclose(tee);
    if (fseek(spool.copy, 0, SEEK_SET) != 0)
        spool_failed(&spool);

    Reader *reader = reader_open(spool.copy, name);
    Writer *writer = stats ? NULL : writer_open(out);
    Stats counts = {0};
    Arena arena = {0};
    for (Item item; reader_next(reader, &arena, &item); arena_free(&arena)) {
        if (item.kind == ITEM_CLASS && !item.class->lifted)
            mark_class(&program, item.class, stats ? &counts : NULL);
        if (writer)
            writer_put(writer, &item);
    }
    arena_free(&arena);
    if (writer)
        writer_close(writer);
    else
        print_stats(&counts, out);
    reader_close(reader);
    fclose(spool.copy);
    program_close(&program);
}
