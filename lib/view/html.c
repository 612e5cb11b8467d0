// The self-contained page: page.html, with the report and its findings where that file has its marker.
// A report with mutants gets mutants.html, in the same style.
#include <stdlib.h>
#include <string.h>

#include "view/data.h"
#include "view/mutants.h"
#include "view/sources.h"
#include "view/view.h"

__asm__(".pushsection .rodata\n"
        "vlift_report_page: .incbin \"lib/view/page.html\"\n"
        ".byte 0\n"
        "vlift_mutants_page: .incbin \"lib/view/mutants.html\"\n"
        ".byte 0\n"
        ".popsection");
extern const char vlift_report_page[] __attribute__((visibility("hidden")));
extern const char vlift_mutants_page[] __attribute__((visibility("hidden")));

// Writes the text up to the marker, and gives what follows that.
static const char *write_up_to(const char *text, const char *marker, FILE *out) {
    const char *gap = strstr(text, marker);
    fwrite(text, 1, (size_t)(gap - text), out);
    return gap + strlen(marker);
}

static void print_records(const Report *report, const char *sources, FILE *out) {
    Digest digest;
    digest_open(&digest, report);
    report_dump(report, out, "the page");
    print_findings(&digest, out);
    print_change_records(&digest, out);
    if (sources)
        print_source_records(&digest, sources, out);
    digest_close(&digest);
}

void view_html(const Report *report, const char *sources, FILE *out) {
    char *records = NULL;
    size_t length = 0;
    FILE *memory = open_memstream(&records, &length);
    if (!memory)
        die("out of memory");
    if (report->header.mutation)
        print_mutant_page_data(report, memory);
    else
        print_records(report, sources, memory);
    if (fclose(memory) != 0)
        die("out of memory");

    const char *page = vlift_report_page;
    if (report->header.mutation) {
        page = write_up_to(vlift_mutants_page, "@STYLE@", out);
        write_up_to(strstr(vlift_report_page, "<style>"), "\n</head>", out);
    }
    page = write_up_to(page, "@RECORDS@", out);
    // In JSON a `<` can only be within a string. Escaped, no output can close the element that holds it.
    for (size_t i = 0; i < length; i++)
        if (records[i] == '<')
            fputs("\\u003c", out);
        else
            putc_unlocked(records[i], out);
    fputs(page, out);
    free(records);
}
