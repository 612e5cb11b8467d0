// The tables behind the report's records.
#include "report/format.h"

#include <string.h>

const char *const test_outcome_names[] = {
    [TEST_PASS] = "pass", [TEST_SKIP] = "skip", [TEST_FAIL] = "fail", NULL};
const char *const stream_names[] = {"", [STREAM_STDOUT] = "stdout", [STREAM_STDERR] = "stderr", NULL};
const char *const option_kind_names[] = {[OPTION_FIELD] = "field",
                                         [OPTION_PROPERTY] = "property",
                                         [OPTION_ENV] = "env",
                                         [OPTION_FLAG] = "flag",
                                         [OPTION_ARGUMENT] = "arg",
                                         [OPTION_SETTING] = "setting",
                                         NULL};

const EventFormat event_formats[] = {
    [EVENT_OUTPUT] = {"output", "stream", "text", .number_names = stream_names},
    [EVENT_EXIT] = {"exit", .number_field = "status"},
    [EVENT_TIMEOUT] = {"timeout", .has_place = true},
    [EVENT_FAILURE] = {"failure", .has_cause = true, .has_place = true},
    [EVENT_FILE] = {"file", .text_field = "path"},
    [EVENT_TEST] = {"test", "outcome", "name", test_outcome_names, .has_cause = true, .has_place = true},
    [EVENT_NARROWING] = {"narrowing", .has_cause = true, .has_place = true},
    [EVENT_INTERACTION] = {"interaction", .has_place = true},
    [EVENT_INVALID] = {.kind = "invalid"},
    [EVENT_APART] = {"apart", .has_cause = true, .has_place = true},
};

int word_index(const char *const *list, const char *word) {
    for (int i = 0; list[i]; i++)
        if (*word && !strcmp(list[i], word))
            return i;
    return -1;
}
