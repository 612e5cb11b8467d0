package vlift.runtime.models.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * What Files.list and Files.walk read a folder through, in place of a descriptor. It runs lifted. Like the real one, it
 * takes the entries when the first is asked for.
 */
final class Listing implements DirectoryStream<Path>, Iterator<Path> {
    private final Path folder;
    /** See {@link Disk#token}. */
    private final Object files;
    private Iterator<Path> entries;

    private Listing(Path folder, Object files) {
        this.folder = folder;
        this.files = files;
    }

    static Listing of(Path folder, Object files) throws IOException {
        check(folder);
        return new Listing(folder, files);
    }

    // These two are calls that name a file.

    static void check(Path folder) throws IOException {
        Files.newDirectoryStream(folder).close();
    }

    static List<Path> entriesOf(Path folder) {
        List<Path> paths = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path path : stream) {
                paths.add(path);
            }
        } catch (IOException removedMeanwhile) {
            paths.clear();
        }
        return paths;
    }

    @Override
    public Iterator<Path> iterator() {
        return this;
    }

    @Override
    public boolean hasNext() {
        if (entries == null) {
            entries = entriesOf(folder).iterator();
        }
        return entries.hasNext();
    }

    @Override
    public Path next() {
        hasNext();
        return entries.next();
    }

    @Override
    public void close() {
        // It holds nothing open.
    }
}
