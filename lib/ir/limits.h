// The bounds on input, as docs/line-format.md and docs/jars.md state them.
#ifndef VLIFT_IR_LIMITS_H
#define VLIFT_IR_LIMITS_H

enum {
    FIRST_MAJOR_VERSION = 45, // Java 1.1
    LAST_MAJOR_VERSION = 69,  // Java 25
    MAX_U1 = 0xFF,
    MAX_U2 = 0xFFFF,
    MAX_NESTING = 64,          // of annotation values and of dynamic constants
    MAX_LABEL = (1 << 20) - 1, // also bounds VBlock numbers
    MAX_EXPANSION = 1 << 24,   // what one class unfolds into: frame items, labels, bytes of code and so on
    MAX_RECORD_SIZE = 64 << 20,
    MAX_ENTRY_SIZE = 256 << 20,
};

#endif
