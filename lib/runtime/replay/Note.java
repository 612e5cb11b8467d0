package vlift.runtime.replay;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One entry of the plan or of the journal. lib/run/notes.h describes the kinds. */
record Note(String kind, int mutant, long number, String name, String text) {
    private static final int FIELDS = 5;
    private static final Path FOLDER = Path.of(System.getProperty("vlift.run"));
    private static final FileOutputStream JOURNAL = openJournal();

    static Note about(String kind, int mutant) {
        return new Note(kind, mutant, 0, "", "");
    }

    static Note about(String kind, String name, String text) {
        return new Note(kind, Probes.UNCHANGED, 0, name, text);
    }

    static Note outcome(int mutant, String test, Outcome outcome) {
        return new Note("outcome", mutant, outcome.kind().ordinal(), test, outcome.cause());
    }

    private static FileOutputStream openJournal() {
        try {
            return new FileOutputStream(FOLDER.resolve("journal").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Note> readPlan() throws IOException {
        String[] words = new String(Files.readAllBytes(FOLDER.resolve("plan")), StandardCharsets.UTF_8).split("\0", -1);
        List<Note> notes = new ArrayList<>();
        for (int i = 0; i + FIELDS < words.length; i += FIELDS) {
            notes.add(new Note(words[i], Integer.parseInt(words[i + 1]), Long.parseLong(words[i + 2]), words[i + 3],
                    words[i + 4]));
        }
        return notes;
    }

    /** A test's name as it will be when it comes back in a plan. */
    static String spelling(String name) {
        return new String(name.replace('\0', '?').getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }

    void write() {
        write(List.of(this));
    }

    /** They reach the file at once, and so survive the JVM's death. */
    static synchronized void write(List<Note> notes) {
        StringBuilder all = new StringBuilder();
        for (Note note : notes) {
            all.append(note.kind).append('\0').append(note.mutant).append('\0').append(note.number).append('\0')
                    .append(note.name).append('\0').append(note.text.replace('\0', '?')).append('\0');
        }
        try {
            JOURNAL.write(all.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
