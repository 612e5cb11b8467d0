// The run's side of the journal. It is linked into the JNI library; callers hold the lock on BuDDy.
#include "run/journal.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "run/exchange.h"
#include "run/process.h"

// A process is one run, so it has one journal.
static struct {
    Arena arena;
    const char *folder;
    int paths;
    bool protects_files;
    int file;
    int streams[2];    // copies of descriptors 1 and 2, which the program may close
    int asks, answers; // -1 when files are no results
    NodeWriter nodes;
    Buffer lines;
    BDD output_for; // the node writer keeps it alive
    Agenda agenda;
    int next_task;
    bool is_in_turn;
} journal;

const Plan *journal_open(const char *folder) {
    const Plan *plan = plan_read(&journal.arena, folder);
    const char *path = arena_printf(&journal.arena, "%s/journal", folder);
    journal.file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    if (journal.file < 0)
        die("%s: %s", path, strerror(errno));
    for (int i = 0; i < 2; i++)
        journal.streams[i] = fcntl(STDOUT_FILENO + i, F_DUPFD_CLOEXEC, 0);
    journal.asks = open(arena_printf(&journal.arena, "%s/asks", folder), O_RDWR | O_CLOEXEC);
    journal.answers = open(arena_printf(&journal.arena, "%s/answers", folder), O_RDWR | O_CLOEXEC);
    journal.folder = arena_strdup(&journal.arena, folder);
    journal.protects_files = access(arena_printf(&journal.arena, "%s/watched", folder), F_OK) == 0;
    journal.output_for = bddtrue;
    journal.agenda = plan->agenda;
    plan_await(folder);
    return plan;
}

static void record(Entry entry) {
    entry.time = clock_now();
    for (int i = 0; i < 2; i++) {
        struct stat status;
        entry.written[i] = fstat(journal.streams[i], &status) ? 0 : status.st_size;
    }
    buffer_clear(&journal.lines);
    entry_write(&journal.lines, &journal.nodes, &entry);
    for (size_t done = 0; done < journal.lines.length;) {
        ssize_t length = write(journal.file, journal.lines.bytes + done, journal.lines.length - done);
        if (length >= 0) {
            done += (size_t)length;
        } else if (errno != EINTR) {
            // Any exit status would pass for the program's own; a killed run covers nothing.
            warn("journal: %s", strerror(errno));
            raise(SIGKILL);
        }
    }
}

void journal_output_for(BDD condition) {
    if (condition != journal.output_for)
        record((Entry){.kind = ENTRY_OUTPUT_FOR, .condition = condition});
    journal.output_for = condition;
}

void journal_narrowed(BDD kept, const char *place, const char *cause) {
    record((Entry){.kind = ENTRY_NARROWED, .condition = kept, .place = place, .cause = cause});
}

void journal_exited(BDD condition, int status) {
    char byte = 0;
    if (journal.asks >= 0 && write(journal.asks, &byte, 1) == 1)
        (void)!TEMP_FAILURE_RETRY(read(journal.answers, &byte, 1));
    record((Entry){.kind = ENTRY_EXITED, .condition = condition, .number = status});
}

bool journal_protects_files(void) {
    return journal.protects_files;
}

const char *journal_new_path(void) {
    return arena_printf(&journal.arena, "%s/version-%d", journal.folder, journal.paths++);
}

void journal_file(BDD condition, const char *path, const char *stand_in) {
    record((Entry){.kind = ENTRY_FILE, .condition = condition, .place = stand_in, .name = path});
}

void journal_failure(BDD condition, const char *cause, const char *place) {
    record((Entry){.kind = ENTRY_FAILURE, .condition = condition, .place = place, .cause = cause});
}

const Agenda *journal_agenda(void) {
    return &journal.agenda;
}

Turn journal_next_turn(BDD live, RunMode mode) {
    if (journal.is_in_turn)
        record((Entry){.kind = ENTRY_TURN_ENDS, .condition = bddtrue});
    Turn turn = agenda_turn(&journal.agenda, journal.next_task, live, mode);
    journal.is_in_turn = turn.kind == TURN_RUN;
    if (journal.is_in_turn) {
        journal.next_task = turn.first + turn.count;
        record((Entry){.kind = ENTRY_TURN_BEGINS,
                       .condition = live,
                       .number = turn.is_witness ? TASK_WITNESS : turn.first});
    }
    return turn;
}

void journal_test_begins(BDD condition, const char *name) {
    record((Entry){.kind = ENTRY_TEST_BEGINS, .condition = condition, .name = name});
}

void journal_broken(BDD condition, const char *cause, const char *place) {
    record((Entry){.kind = ENTRY_BROKEN, .condition = condition, .place = place, .cause = cause});
}

void journal_refused(const char *place, const char *cause) {
    record((Entry){.kind = ENTRY_REFUSED, .condition = bddtrue, .place = place, .cause = cause});
}

void journal_test(BDD condition, const char *name, const char *outcome, const char *cause,
                  const char *place) {
    record((Entry){.kind = ENTRY_TEST,
                   .condition = condition,
                   .place = place,
                   .cause = cause,
                   .name = name,
                   .outcome = outcome});
}

void journal_interaction(BDD condition, const char *place) {
    record((Entry){.kind = ENTRY_INTERACTION, .condition = condition, .place = place});
}

void journal_invalid(BDD condition) {
    EACH (task, journal.agenda.tasks)
        set_update(&task->wanted, bddop_diff, condition);
    record((Entry){.kind = ENTRY_INVALID, .condition = condition});
}

void journal_unshared(const char *place, const char *cause) {
    record((Entry){.kind = ENTRY_UNSHARED, .condition = bddtrue, .place = place, .cause = cause});
}

void journal_resumed(void) {
    record((Entry){.kind = ENTRY_RESUMED, .condition = bddtrue});
}

void journal_read(int option) {
    record((Entry){.kind = ENTRY_READ, .condition = bddtrue, .number = option});
}

void journal_assigned(int option) {
    record((Entry){.kind = ENTRY_ASSIGNED, .condition = bddtrue, .number = option});
}

void journal_cost(const char *method, int milliseconds) {
    record((Entry){.kind = ENTRY_COST, .condition = bddtrue, .number = milliseconds, .place = method});
}

void journal_too_costly(void) {
    record((Entry){.kind = ENTRY_TOO_COSTLY, .condition = bddtrue});
}

void journal_stopped(StopReason reason, BDD suspects, const char *place, const char *cause) {
    record((Entry){
        .kind = ENTRY_STOPPED, .condition = suspects, .number = (int)reason, .place = place, .cause = cause});
}
