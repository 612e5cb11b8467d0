// A call that is shared changes state of the JDK or of the thread.
import java.util.logging.Level;

public class CustomLevel {
    @Conditional static boolean A = Boolean.getBoolean("A");

    static class Notice extends Level {
        Notice() {
            super("NOTICE", 850);
        }
    }

    public static void main(String[] args) throws Exception {
        Level own = A ? new Notice() : null;
        try {
            System.out.println(Level.parse("NOTICE").intValue());
        } catch (IllegalArgumentException e) {
            System.out.println("no such level");
        }
        System.out.println(own);
    }
}
