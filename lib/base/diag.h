// Messages and the three ways to fail: bad input, bad usage, and a bug of ours.
#ifndef VLIFT_BASE_DIAG_H
#define VLIFT_BASE_DIAG_H

#include <setjmp.h>

#define VLIFT_VERSION "0.1.0"
#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

enum { EXIT_BAD_INPUT = 1, EXIT_BAD_USAGE = 2 };

// The name that opens each message.
void diag_set_tool(const char *name);
const char *diag_tool(void);

// Each prints "tool: " and the message, which by convention reads "place: cause".
void warn(const char *format, ...) PRINTF_LIKE(1);
_Noreturn void die(const char *format, ...) PRINTF_LIKE(1);
_Noreturn void die_usage(const char *format, ...) PRINTF_LIKE(1);

// The status that die() exits with, for commands where 1 means something else.
void diag_set_failure_status(int status);

// While a trap is set, die() prints nothing and jumps to it; diag_message() then tells why.
// Returns the previous trap, which the caller restores.
jmp_buf *diag_set_trap(jmp_buf *trap);
const char *diag_message(void);

#endif
