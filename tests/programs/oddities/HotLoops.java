// Loops that go back to plain code from a lifted frame, and every way for them to end.
// runs: 1
import java.util.ArrayList;
import java.util.List;

public class HotLoops {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    @Conditional static boolean C = Boolean.getBoolean("C");

    static final int MANY = 3_000;
    static long counter;

    private final int[] cells = new int[16];

    /** A conditional local waits outside the loop, beside locals of every kind. */
    static String kinds(int conditional) {
        long wide = 1;
        double real = 0.5;
        float single = 1.5f;
        String last = null;
        CharSequence text = "x";
        for (int i = 0; i < MANY; i++) {
            wide = wide * 31 + i;
            real += wide % 7;
            single *= 1.0001f;
            last = i % 2 == 0 ? "even" : text.toString();
        }
        return conditional + " " + wide + " " + real + " " + single + " " + last;
    }

    static int exits(int conditional, int how) {
        int sum = 0;
        outer:
        for (int i = 0; i < MANY; i++) {
            for (int k = 0; k < MANY; k++) {
                sum += i ^ k;
                if (k == 700) {
                    continue outer;
                }
                if (i == 5 && k == 600) {
                    switch (how) {
                        case 0: return sum;
                        case 1: break outer;
                        default: sum += sum / (how - 2);
                    }
                }
            }
        }
        return sum + conditional;
    }

    static String handlers(int conditional) {
        int caught = 0;
        int i = 0;
        try {
            for (; ; i++) {
                try {
                    caught += 100 / (i % 500);
                } catch (ArithmeticException e) {
                    caught++;
                }
                if (i == MANY) {
                    throw new IllegalStateException("at " + i);
                }
            }
        } catch (IllegalStateException e) {
            StackTraceElement[] frames = e.getStackTrace();
            return caught + " " + i + " " + conditional + " " + frames[0] + " " + frames[1] + " " + frames.length;
        }
    }

    static int rarely(int i) {
        if (i % 1_000 == 999 && C) {
            if (i > 2_000 && A) {
                throw new IllegalArgumentException("late");
            }
            return 2;
        }
        return 1;
    }

    /** Guards hand back in the middle of the loop: at a field, after a call, and with a monitor held. */
    static String interrupted(int conditional) {
        List<Integer> seen = new ArrayList<>();
        int i = 0;
        try {
            while (i < MANY) {
                synchronized (seen) {
                    if (i % 700 == 699 && B) {
                        seen.add(i);
                    }
                }
                counter += rarely(i++) > 0 ? 0 : 1;
            }
        } catch (IllegalArgumentException e) {
            seen.add(-i);
        }
        return seen + " " + conditional;
    }

    /** The inner calls run the same plain copy, but not for this frame. */
    static long recursive(int conditional, int depth) {
        long sum = 0;
        for (int i = 0; i < 600; i++) {
            sum += depth > 0 && i % 290 == 289 ? Long.signum(recursive(0, depth - 1)) : i;
        }
        return B ? sum + conditional : sum;
    }

    synchronized int withoutThis() {
        int[] own = cells;
        int step = A ? 1 : 1 + own[0];
        for (int i = 0; i < MANY; i++) {
            own[i & 15] += i;
        }
        return own[3] + step;
    }

    public static void main(String[] args) {
        int conditional = A ? 1 : 2;
        System.out.println(kinds(conditional));
        System.out.println(exits(conditional, 0) + " " + exits(conditional, 1));
        try {
            System.out.println(exits(conditional, 2));
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage() + " in " + e.getStackTrace()[0]);
        }
        System.out.println(handlers(conditional));
        System.out.println(interrupted(conditional));
        System.out.println(recursive(conditional, 2));
        System.out.println(new HotLoops().withoutThis());
        if (B) {
            // Other configurations are parked beyond this loop.
            for (int i = 0; i < MANY; i++) {
                counter += i;
            }
        }
        System.out.println(counter);
    }
}
