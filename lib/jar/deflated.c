#include "jar/deflated.h"

#include <libdeflate.h>
#include <stdlib.h>
#include <string.h>

#include "base/diag.h"

enum { FAST_LEVEL = 1 };

typedef struct {
    zip_stat_t status;
    size_t position;
    char bytes[];
} Deflated;

static zip_int64_t serve(void *state, void *data, zip_uint64_t room, zip_source_cmd_t command) {
    Deflated *deflated = state;
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_READABLE;
    case ZIP_SOURCE_STAT:
        *(zip_stat_t *)data = deflated->status;
        return sizeof(zip_stat_t);
    case ZIP_SOURCE_READ: {
        size_t left = deflated->status.comp_size - deflated->position, length = left < room ? left : room;
        memcpy(data, deflated->bytes + deflated->position, length);
        deflated->position += length;
        return (zip_int64_t)length;
    }
    case ZIP_SOURCE_FREE:
        free(deflated);
        return 0;
    default: // opening and closing, since nothing here fails
        deflated->position = 0;
        return 0;
    }
}

zip_source_t *deflated_source(zip_t *zip, const char *bytes, size_t length) {
    static struct libdeflate_compressor *compressor;
    compressor = compressor ? compressor : libdeflate_alloc_compressor(FAST_LEVEL);
    size_t room = libdeflate_deflate_compress_bound(NULL, length);
    Deflated *deflated = malloc(sizeof *deflated + room);
    if (!compressor || !deflated)
        die("out of memory");
    size_t used = libdeflate_deflate_compress(compressor, bytes, length, deflated->bytes, room);
    deflated->position = 0;
    deflated->status =
        (zip_stat_t){.valid = ZIP_STAT_SIZE | ZIP_STAT_COMP_SIZE | ZIP_STAT_COMP_METHOD | ZIP_STAT_CRC,
                     .size = length,
                     .comp_size = used,
                     .comp_method = ZIP_CM_DEFLATE,
                     .crc = libdeflate_crc32(0, bytes, length)};
    Deflated *smaller = realloc(deflated, sizeof *deflated + used);
    deflated = smaller ? smaller : deflated;
    zip_source_t *source = zip_source_function(zip, serve, deflated);
    if (!source)
        free(deflated);
    return source;
}
