// jarpack's job: records to a jar.
#ifndef VLIFT_JAR_PACK_H
#define VLIFT_JAR_PACK_H

#include <stdbool.h>
#include <stdio.h>

// What a lifted jar holds beside the program.
#define OPTIONS_ENTRY "META-INF/vlift/options"
#define MODEL_ENTRY "META-INF/vlift/model"
#define LAUNCHER_CLASS "vlift.launcher.Launcher"
#define PROGRAM_MAIN_HEADER "Vlift-Main-Class"
#define FORMAT_HEADER "Vlift-Format"
#define LIFTED_JAR_FORMAT "1"

// Each path or name may be NULL.
typedef struct {
    const char *output, *main_class, *model, *resources;
    const char *from, *take; // an earlier jar, and a list of the entries to copy from it
    bool bare;               // no launcher and no runtime
    bool store;              // no compression
} PackSettings;

// Writes nothing until the stream has proved whole.
void jar_pack(FILE *records, const char *name, const PackSettings *settings);

#endif
