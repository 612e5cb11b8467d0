// Small branches on a flag, which the plain copy runs by itself from their second time on, and their ways out.
// runs: 1
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class SmallBranches {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    @Conditional static boolean C = Boolean.getBoolean("C");

    static long total;
    static int depth;

    final boolean flag = B;
    final List<Integer> log = new ArrayList<>();
    final Map<String, Integer> counts = new HashMap<>();
    final StringBuilder text = new StringBuilder();
    double real;
    int hits;
    String last;

    /** The object exists in both parts of the context, so even its final field is conditional. */
    static final class Chosen {
        final int value;

        Chosen() {
            if (A) {
                value = 1;
            } else {
                value = 2;
            }
        }
    }

    int fields(int i, long wide) {
        if (A) {
            total += wide;
            real += 0.5;
        }
        if (!flag) {
            hits++;
        } else {
            last = i % 2 == 0 ? "even" : null;
        }
        if (A && C) {
            hits += 10;
        }
        return i;
    }

    void calls(int i) {
        if (B) {
            log.add(i);
            counts.merge("k" + i % 3, 1, Integer::sum);
            text.append(i).append(',');
        }
        if (C) {
            int own = 0;
            for (int k = 0; k < i; k++) {
                own += k;
            }
            System.out.println(new StringBuilder().append(own));
        } else {
            log.clear();
        }
    }

    static int risky(int i) {
        if (i == 4 && C) {
            throw new IllegalStateException("in part");
        }
        return 10 / (i - 6);
    }

    /** A handler of the same method needs a local that the side never reads. */
    String handled(int i) {
        String kept = "kept" + i;
        try {
            if (A) {
                hits += risky(i);
            }
        } catch (RuntimeException e) {
            return kept + " " + e.getMessage();
        }
        return "-";
    }

    void escapes(int i, SmallBranches other) {
        if (B) {
            if (i == 7) {
                throw new IllegalArgumentException("seven");
            }
            other.hits++;
        } else {
            log.remove(i == 5 ? 1_000 : Integer.valueOf(i).hashCode() * 0);
        }
    }

    static int nested(int n) {
        if (C) {
            depth += n > 0 ? nested(n - 1) : 1;
        }
        return n;
    }

    /** The loop goes back to plain code, and its side hands over to the waiting frame. */
    long inLoop(int conditional) {
        int i = 0;
        while (i++ < 2_000) {
            if (A) {
                total += i % 900 == 0 && B ? 1_000 : 1;
            }
        }
        return total + conditional;
    }

    static void leaves(int i) {
        if (A) {
            if (i == 2 && B) {
                System.exit(3);
            }
            total++;
        }
    }

    /** The frame of the side's loop names a local that was set before the test, and is not needed. */
    static void overwrites(int n) {
        {
            int spare = 0;
            if (B) {
                for (int k = 0; k < n; k++) {
                    spare = k;
                    total += spare;
                }
            }
        }
        depth++;
    }

    /** The jump before the second side closes a loop, and neither side gets there. */
    static void neverJoins(List<Integer> items) {
        if (items.isEmpty()) {
            if (C) {
                throw new IllegalStateException("first");
            }
        } else {
            for (int item : items) {
                total += item;
            }
        }
        throw new IllegalStateException("second");
    }

    /** Two forks have the same side, which hands over with an object half made. */
    void twice() {
        if (A && C) {
            hits++;
        } else {
            last = new String(last + hits);
        }
    }

    public static void main(String[] args) {
        SmallBranches self = new SmallBranches();
        for (int i = 0; i < 9; i++) {
            System.out.println(self.fields(i, 1L << 40) + " " + self.handled(i) + " " + nested(3));
            System.out.println(new Chosen().value);
            self.calls(i);
            overwrites(i);
            self.twice();
            try {
                self.escapes(i, i == 8 ? null : self);
            } catch (RuntimeException e) {
                System.out.println(e.getClass() + " " + e.getStackTrace()[e.getStackTrace().length - 2]);
            }
        }
        System.out.println(self.inLoop(C ? 1 : 2) + " " + depth + " " + self.real + " " + self.hits + " " + self.last);
        System.out.println(self.log + " " + self.counts + " " + self.text);
        for (int i = 0; i < 4; i++) {
            try {
                neverJoins(i == 1 ? List.of(i) : List.of());
            } catch (IllegalStateException e) {
                System.out.println(e.getMessage());
            }
            leaves(i);
        }
        System.out.println(total);
    }
}
