// Weak keys, class values, serialized fields, a zip archive and a builder's capacity, all conditional.
// runs: 1
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

public class KeptValues {
    @Conditional
    static boolean OTHER = Boolean.getBoolean("OTHER");
    @Conditional
    static boolean CLEAR = Boolean.getBoolean("CLEAR");
    @Conditional
    static boolean LONG = Boolean.getBoolean("LONG");

    static final ClassValue<String> NAMES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return type.getSimpleName() + computed++;
        }
    };
    static int computed;

    static class Note implements Serializable {
        private static final long serialVersionUID = 1;
        final List<String> lines = new ArrayList<>();
        int size = LONG ? 20 : 10;
    }

    public static void main(String[] args) throws Exception {
        Map<Object, String> weak = new java.util.WeakHashMap<>();
        weak.put(OTHER ? Integer.class : String.class, "kept");
        WeakReference<String> reference = new WeakReference<>("text");
        if (CLEAR)
            reference.clear();
        System.out.println(weak.get(String.class) + " " + reference.get());
        if (OTHER)
            NAMES.get(Integer.class);
        System.out.println(NAMES.get(String.class) + NAMES.get(Integer.class));

        Note note = new Note();
        if (OTHER)
            note.lines.add("other");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("note");
            entry.setTime(1_000_000_000_000L);
            zip.putNextEntry(entry);
            ObjectOutputStream out = new ObjectOutputStream(zip);
            out.writeObject(note);
            out.flush();
        }
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            zip.getNextEntry();
            Note copy = (Note) new ObjectInputStream(zip).readObject();
            StringBuilder text = new StringBuilder(64).append(copy.lines.size());
            if (CLEAR)
                text.append(" and ").append(copy.size);
            System.out.println(text + " " + text.capacity() + " " + bytes.size());
        }
    }
}
