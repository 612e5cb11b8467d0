// Calls that may die without ending the program.
#ifndef VLIFT_BASE_ATTEMPT_H
#define VLIFT_BASE_ATTEMPT_H

#include <stdbool.h>

// False if the action died; diag_message() then tells why.
bool attempt(void (*action)(void *), void *argument);

// Dies with the message of the attempt that just failed, after `place` unless that is NULL.
_Noreturn void die_again(const char *place);

#endif
