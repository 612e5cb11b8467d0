#include "base/attempt.h"

#include <stdio.h>

#include "base/diag.h"

bool attempt(void (*action)(void *), void *argument) {
    jmp_buf trap;
    jmp_buf *outer = diag_set_trap(&trap);
    if (setjmp(trap)) {
        diag_set_trap(outer);
        return false;
    }
    action(argument);
    diag_set_trap(outer);
    return true;
}

void die_again(const char *place) {
    char cause[2048];
    snprintf(cause, sizeof cause, "%s", diag_message());
    die("%s%s%s", place ? place : "", place ? ": " : "", cause);
}
