#include "base/diag.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static const char *tool = "vlift";
static int failure_status = EXIT_BAD_INPUT;
static _Thread_local jmp_buf *current_trap;
static _Thread_local char message[2048];

#define FORMAT_MESSAGE(format)                                                                               \
    do {                                                                                                     \
        va_list arguments;                                                                                   \
        va_start(arguments, format);                                                                         \
        vsnprintf(message, sizeof message, format, arguments);                                               \
        va_end(arguments);                                                                                   \
    } while (0)

void diag_set_tool(const char *name) {
    tool = name;
}

const char *diag_tool(void) {
    return tool;
}

void diag_set_failure_status(int status) {
    failure_status = status;
}

jmp_buf *diag_set_trap(jmp_buf *trap) {
    jmp_buf *previous = current_trap;
    current_trap = trap;
    return previous;
}

const char *diag_message(void) {
    return message;
}

void warn(const char *format, ...) {
    FORMAT_MESSAGE(format);
    fprintf(stderr, "%s: %s\n", tool, message);
}

void die(const char *format, ...) {
    FORMAT_MESSAGE(format);
    if (current_trap)
        longjmp(*current_trap, 1);
    fprintf(stderr, "%s: %s\n", tool, message);
    exit(failure_status);
}

void die_usage(const char *format, ...) {
    FORMAT_MESSAGE(format);
    fprintf(stderr, "%s: %s\nTry '%s --help'.\n", tool, message, tool);
    exit(EXIT_BAD_USAGE);
}
