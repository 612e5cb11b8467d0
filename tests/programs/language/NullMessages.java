// The JVM's own wording of a NullPointerException, from plain code, from a side and from lifted code.
// runs: 1
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

public class NullMessages {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");

    private static final int CASES = 34;

    static NullMessages shared;
    static int touched;

    NullMessages next;
    NullMessages[][] grid = new NullMessages[200][2];
    int[] ints;
    long wide;
    int one = 1;
    String text;

    static NullMessages none(int[][] numbers, String text, StringBuilder builder, Object... rest) {
        return null;
    }

    int position() {
        return 1;
    }

    int fail(int which, NullMessages absent, long unused, Map<String, String> map, NullMessages changed) {
        NullMessages local = absent;
        int[] indexes = {0, 1};
        switch (which) {
        case 0 -> touched += absent.one;
        case 1 -> local.wide = 1;
        case 2 -> touched += text.length();
        case 3 -> shared.next = this;
        case 4 -> touched += ints.length;
        case 5 -> ints[0]++;
        case 6 -> ((long[]) (Object) text)[0] = 1;
        case 7 -> touched += ((boolean[]) (Object) ints)[0] ? 1 : 0;
        case 8 -> ((Object[]) null)[0] = this;
        case 9 -> touched += grid[130][1].one;
        case 10 -> touched += grid[which][indexes[one]].one;
        case 11 -> touched += grid[which + 1][position()].one;
        case 12 -> touched += none(null, "", null).one;
        case 13 -> touched += (which > 0 ? absent : local).one;
        case 14 -> throw (RuntimeException) (Object) text;
        case 15 -> {
            synchronized (local) {
                touched++;
            }
        }
        case 16 -> map.merge("a", "b", String::concat);
        case 17 -> {
            changed = local;
            changed.position();
        }
        case 18 -> touched += ring().next.next.next.next.next.next.next.text.length();
        case 19 -> touched += ring().grid[0][0].one;
        case 20 -> touched += new NullMessages().next.one;
        case 21 -> touched += (new String[1])[0].length();
        case 22 -> touched += (Integer) (Object) text;
        case 23 -> ((Function<String, Integer>) String::length).apply(text);
        case 24 -> new ArrayList<String>(A ? null : List.of()).add(text.trim());
        case 25 -> ((char[]) (Object) text)[0] = 'c';
        case 26 -> touched += (new int[1][1][1][1][1][1][])[0][0][0][0][0][0].length;
        case 27 -> {
            Object[][][][][][] deep = new Object[1][1][1][1][1][1];
            deep[0][0][0][0][0][0].hashCode();
        }
        case 28 -> {
            try {
                changed = local;
                throw new IllegalStateException();
            } catch (IllegalStateException e) {
                touched += changed.one;
            }
        }
        case 29 -> {
            for (int k = 0; k < 2; k++) {
                touched += changed.one;
                changed = local;
            }
        }
        case 30 -> touched += grid[++which][0].one;
        case 31 -> touched += (local = absent).one;
        case 32 -> touched += grid[which = 5][0].one;
        default -> "text".replace(A ? text : "t", "s").concat(text);
        }
        return touched;
    }

    static NullMessages ring() {
        NullMessages only = new NullMessages();
        only.next = only;
        return only;
    }

    void side(int which, NullMessages absent, List<String> list) {
        NullMessages local = absent;
        if (B) {
            if (which % 4 == 0) {
                local.position();
            } else if (which % 4 == 1) {
                local.one = 2;
            } else if (which % 4 == 2) {
                list.add("entry");
            } else {
                touched += absent.one;
            }
        }
    }

    /** The loop goes back to plain code before it fails. */
    int loop(int conditional, NullMessages absent, boolean own) {
        int sum = 0;
        for (int i = 0; i < 2_000; i++) {
            sum += i < 1_999 ? i : own ? next.one : absent.one;
        }
        return sum + conditional;
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
    }

    public static void main(String[] args) {
        NullMessages self = new NullMessages();
        for (int i = 0; i < CASES; i++) {
            int which = i;
            attempt(() -> self.fail(which, null, 0, null, self));
            attempt(() -> self.fail(which, B ? null : ring(), A ? 1 : 2, null, self));
            attempt(() -> self.side(which, null, null));
        }
        attempt(() -> System.out.print(new Object() {
            @Override
            public String toString() {
                return A ? null : "text\n";
            }
        }));
        attempt(() -> self.loop(A ? 1 : 2, null, true));
        attempt(() -> self.loop(A ? 1 : 2, null, false));
    }
}
