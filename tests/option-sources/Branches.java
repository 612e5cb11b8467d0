/** Tests one option in several places, of which the plain copies run some by themselves. */
public class Branches {
    static boolean LOUD;
    static int count;

    static void small() {
        if (LOUD) {
            count++;
        }
    }

    static String large(String text) {
        if (!LOUD) {
            return text;
        }
        return text + "!";
    }

    public static void main(String[] args) {
        if (LOUD) {
            System.out.println("loud");
        }
        small();
        small();
        System.out.println(large("count ") + count);
    }
}
