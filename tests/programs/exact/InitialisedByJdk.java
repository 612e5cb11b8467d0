// The JDK initialises classes that only some configurations have used so far.
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;

public class InitialisedByJdk {
    @Conditional
    static boolean EARLY = Boolean.getBoolean("EARLY");
    @Conditional
    static boolean TRACE = Boolean.getBoolean("TRACE");

    static int count;

    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    @interface Mark {
        int NUMBER = ++count;
    }

    @Mark
    static class Element implements Serializable {
        static int number = ++count;
    }

    public static class Bundle extends java.util.ListResourceBundle {
        static int number = ++count;

        @Override
        protected Object[][] getContents() {
            return new Object[0][];
        }
    }

    public static void main(String[] args) throws IOException {
        if (EARLY)
            System.out.println(Element.number);
        count += 10;
        new ObjectOutputStream(new ByteArrayOutputStream()).writeObject(new Element[0]);
        System.out.println(count);
        if (TRACE)
            System.out.println(Bundle.number);
        java.util.ResourceBundle.getBundle(Bundle.class.getName());
        System.out.println(count);
        if (EARLY)
            System.out.println(Mark.NUMBER);
        Element.class.getAnnotation(Mark.class);
        System.out.println(count);
    }
}
