// Only some configurations set the filter for serialization. An annotation prints a constant whose text differs.
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.logging.Level;

public class KeptByTheJdk {
    @Conditional static boolean FILTER = Boolean.getBoolean("FILTER");
    @Conditional static boolean SHORT = Boolean.getBoolean("SHORT");

    enum Level {
        HIGH;

        @Override
        public String toString() {
            return SHORT ? "h" : "high";
        }
    }

    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    @interface Risk {
        Level[] value();
    }

    @Risk(Level.HIGH)
    static class Plan {}

    public static void main(String[] args) throws Exception {
        if (FILTER) java.io.ObjectInputFilter.Config.setSerialFilter(any -> java.io.ObjectInputFilter.Status.REJECTED);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(new ArrayList<>());
        try {
            System.out.println(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
        } catch (java.io.InvalidClassException e) {
            System.out.println(e);
        }
        System.out.println(Plan.class.getAnnotation(Risk.class));
    }
}
