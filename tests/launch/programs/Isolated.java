// Loads a second copy of its own class path, whose options are an enum, an instance field, and a field of a
// serializable class.
import java.net.URL;
import java.net.URLClassLoader;

public class Isolated {
    enum Level { LOW, HIGH }

    static class Saved implements java.io.Serializable {
        static boolean KEEP;
    }

    static Level LEVEL = Level.valueOf(System.getProperty("LEVEL", "LOW"));
    boolean ON = Boolean.getBoolean("ON");

    public static void show() {
        System.out.println(LEVEL + " " + new Isolated().ON + " " + Saved.KEEP);
    }

    public static void main(String[] args) throws Exception {
        URL[] path = {Isolated.class.getProtectionDomain().getCodeSource().getLocation()};
        new URLClassLoader(path, null).loadClass("Isolated").getMethod("show").invoke(null);
    }
}
