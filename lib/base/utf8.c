#include "base/utf8.h"

#include <string.h>

size_t utf8_character_length(const char *bytes, size_t length) {
    static const unsigned least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    unsigned first = (unsigned char)bytes[0];
    if (first < 0x80)
        return 1;
    size_t size = first >= 0xF8 ? 0 : first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 0;
    if (!size || size > length)
        return 0;
    unsigned code = first & 0x7FU >> size;
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    return code >= least[size] && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) ? size : 0;
}

bool utf8_is_valid(const char *text) {
    for (size_t left = strlen(text), size; left; text += size, left -= size)
        if (!(size = utf8_character_length(text, left)))
            return false;
    return true;
}
