import java.util.HashMap;
import java.util.Map;

/** Each mutant here changes what a later test sees, without that test coming to its place. */
class Shelf {
    static final int LIMIT = twice(4);
    static final Map<Integer, Integer> SQUARES = new HashMap<>();
    static final ThreadLocal<StringBuilder> TRAIL = ThreadLocal.withInitial(StringBuilder::new);
    static final int[] TICKETS = {0};

    static int twice(int n) {
        return n + n;
    }

    static int square(int n) {
        return SQUARES.computeIfAbsent(n, key -> key * key);
    }

    static void mark(int n) {
        TRAIL.get().append(n + 1);
    }

    static void label(int n) {
        System.setProperty("shelf", "" + (n + 2));
    }

    /** The unchanged program changes nothing here. */
    static void audit(int n) {
        if (n > 3) {
            TICKETS[0] = n;
        }
    }

    static int depth(int n) {
        return n == 0 ? 0 : depth(n - 1);
    }
}
