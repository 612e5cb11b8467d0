// The run's side of a test suite: which classes come next, and what becomes of them.
#include <unistd.h>

#include "run/journal.h"
#include "runtime/jni/jni_support.h"

static Turn turn;

NATIVE(jint, nextTurn, jint mode) {
    turn = journal_next_turn(live_set(), (RunMode)mode);
    return turn.kind;
}

NATIVE(jobjectArray, turnClasses) {
    Arena arena = {0};
    Texts names = {0};
    for (int i = 0; i < turn.count; i++)
        *PUSH(&arena, names) = journal_agenda()->tasks.at[turn.first + i].name;
    jobjectArray strings = strings_of(env, &names);
    arena_free(&arena);
    return strings;
}

NATIVE(jint, turnWanted) {
    return bdd_constrain(journal_agenda()->tasks.at[turn.first].wanted, live_set());
}

NATIVE(jboolean, isInOrder) {
    return journal_agenda()->order == ORDER_WHOLE;
}

NATIVE(void, testBegins, jint node, jstring name) {
    Arena arena = {0};
    journal_test_begins(node, text_of(env, &arena, name));
    arena_free(&arena);
}

NATIVE(void, broken, jint node, jstring cause, jstring place) {
    Arena arena = {0};
    journal_broken(node, text_of(env, &arena, cause), text_of(env, &arena, place));
    arena_free(&arena);
}

NATIVE(void, refuse, jstring place, jstring cause) {
    Arena arena = {0};
    journal_refused(text_of(env, &arena, place), text_of(env, &arena, cause));
    _exit(EXIT_BAD_USAGE);
}
