import vlift.Conditional;

/**
 * Three options are read in a callback from code that the barrier does not know, and so cost runs. The other two are
 * shared.
 */
public class Journal {
    @Conditional static boolean QUIET = Boolean.getBoolean("QUIET");
    @Conditional static boolean HEADER = Boolean.getBoolean("HEADER");
    @Conditional static boolean BODY = Boolean.getBoolean("BODY");
    @Conditional static boolean FOOTER = Boolean.getBoolean("FOOTER");
    @Conditional static boolean STRICT = Boolean.getBoolean("STRICT");

    public static void main(String[] arguments) throws Exception {
        String input = new String(System.in.readAllBytes());
        String[] text = new String[1];
        java.beans.PropertyChangeSupport events = new java.beans.PropertyChangeSupport("journal");
        events.addPropertyChangeListener(
                event -> text[0] = (HEADER ? "header " : "") + (BODY ? "body " : "") + (FOOTER ? "footer" : ""));
        events.firePropertyChange("open", false, true);
        if (!QUIET) {
            System.out.println(input + text[0]);
        }
        if (STRICT && HEADER && !BODY) {
            System.exit(4);
        }
    }
}
