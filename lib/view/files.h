// The files that configurations end with, where those differ from the start.
#ifndef VLIFT_VIEW_FILES_H
#define VLIFT_VIEW_FILES_H

#include "view/digest.h"
#include "view/text.h"

// "12 bytes, SHA-256 0a1b2c3d", or "deleted" for NULL.
const char *content_text(Arena *arena, const Content *content);

// The verdict's lines: whose files are on the disk, and how to get the others'.
void files_print_verdict(Digest *digest, const Pen *pen);

#endif
