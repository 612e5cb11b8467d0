// The JDK keeps a logger in a final field if it is enabled, and refuses a filter factory once a stream has been made.
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.logging.Level;
import java.util.logging.Logger;

public class SerialLogging {
    @Conditional static boolean TRACE = Boolean.getBoolean("TRACE");
    @Conditional static boolean EARLY = Boolean.getBoolean("EARLY");

    static ObjectInputStream stream() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(1);
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    }

    public static void main(String[] args) throws Exception {
        Logger logger = Logger.getLogger("java.io.serialization");
        if (TRACE) logger.setLevel(Level.ALL);
        logger.setFilter(entry -> {
            System.out.println(entry.getMessage());
            return false;
        });
        if (EARLY) {
            ObjectInputStream in = stream();
            in.setObjectInputFilter(any -> java.io.ObjectInputFilter.Status.ALLOWED);
            in.readObject();
        }
        try {
            java.io.ObjectInputFilter.Config.setSerialFilterFactory((current, next) -> next);
        } catch (IllegalStateException e) {
            System.out.println("too late");
        }
    }
}
