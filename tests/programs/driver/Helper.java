/** Goes into a jar of its own. */
public class Helper {
    public static String greeting() {
        return "hello";
    }
}
