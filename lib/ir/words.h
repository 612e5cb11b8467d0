// The words of the line format that its reader and its writer share.
#ifndef VLIFT_IR_WORDS_H
#define VLIFT_IR_WORDS_H

enum { STREAM_VERSION = 1 };
enum { HANDLE_INVOKE_INTERFACE = 9 }; // the one kind of handle that needs no word `interface`

// A table of words by number; NULL where a number has none.
typedef struct {
    const char *what; // for messages
    const char *const *at;
    int count;
} Words;

// By bit number.
extern const Words class_flag_words, field_flag_words, method_flag_words, mark_words;
// By ConstantKind, reference kind, newarray code, TypeTag and OptionKind.
extern const Words constant_words, handle_words, array_type_words, frame_type_words, option_words;

// The word's number, or -1.
int words_find(const Words *words, const char *word);

#endif
