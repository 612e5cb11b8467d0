// The self-contained page: page.html, with the report and its findings where that file has its marker.
#include <stdlib.h>
#include <string.h>

#include "view/data.h"
#include "view/sources.h"
#include "view/view.h"

__asm__(".pushsection .rodata\n"
        "vlift_report_page: .incbin \"lib/view/page.html\"\n"
        ".byte 0\n"
        ".popsection");
extern const char vlift_report_page[] __attribute__((visibility("hidden")));

void view_html(const Report *report, const char *sources, FILE *out) {
    static const char marker[] = "@RECORDS@";
    char *records = NULL;
    size_t length = 0;
    FILE *memory = open_memstream(&records, &length);
    if (!memory)
        die("out of memory");
    Digest digest;
    digest_open(&digest, report);
    report_dump(report, memory, "the page");
    print_findings(&digest, memory);
    print_change_records(&digest, memory);
    if (sources)
        print_source_records(&digest, sources, memory);
    digest_close(&digest);
    if (fclose(memory) != 0)
        die("out of memory");

    const char *gap = strstr(vlift_report_page, marker);
    fwrite(vlift_report_page, 1, (size_t)(gap - vlift_report_page), out);
    // In JSON a `<` can only be within a string. Escaped, no output can close the element that holds it.
    for (size_t i = 0; i < length; i++)
        if (records[i] == '<')
            fputs("\\u003c", out);
        else
            putc_unlocked(records[i], out);
    fputs(gap + strlen(marker), out);
    free(records);
}
