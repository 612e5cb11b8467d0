// A class that the program defines at run time reads an option's field unguarded.
import java.io.InputStream;
import java.lang.invoke.MethodHandles;

public class OwnLoader {
    @Conditional static boolean LOUD = Boolean.getBoolean("LOUD");
    @Conditional static boolean HANDLE = Boolean.getBoolean("HANDLE");

    static int volume = 1;

    public static class Plugin implements Runnable {
        public void run() {
            System.out.println("plugin sees " + volume);
        }
    }

    public static void main(String[] args) throws Throwable {
        volume += LOUD ? 9 : 0;
        if (HANDLE) {
            System.out.println((int) MethodHandles.lookup().findStaticGetter(OwnLoader.class, "volume", int.class)
                    .invoke());
        }
        try (InputStream in = OwnLoader.class.getResourceAsStream("OwnLoader$Plugin.class")) {
            Class<?> defined = MethodHandles.lookup().defineClass(in.readAllBytes());
            ((Runnable) defined.getConstructor().newInstance()).run();
        }
    }
}
