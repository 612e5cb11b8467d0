// An entry's bytes, deflated by libdeflate, which takes a third of the time that libzip's zlib does.
#ifndef VLIFT_JAR_DEFLATED_H
#define VLIFT_JAR_DEFLATED_H

#include <zip.h>

// A source that libzip copies into the archive as it is; NULL if libzip refuses it.
zip_source_t *deflated_source(zip_t *zip, const char *bytes, size_t length);

#endif
