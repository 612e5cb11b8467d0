/** Methods whose VBlocks and lift bits the tests look at. */
class Shapes {
    static boolean option;

    static void work() {}

    static int branch(int x) {
        return 1 + (x > 0 ? x : 7);
    }

    static void simpleLoop(int n) {
        for (int i = 0; i < n; i++) work();
    }

    static int search(int[] values) {
        for (int i = 0; i < values.length; i++) if (values[i] == 0) return i;
        return -1;
    }

    static void nested(int n) {
        for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) work();
    }

    static int constantLoop() {
        int sum = 0;
        for (int i = 0; i < 10; i++) sum += i;
        return sum;
    }

    static int counting() {
        int count = 0;
        for (int i = 0; i < 10; i++) if (option) count++;
        return count;
    }

    static void numbering(Iterable<?> items) {
        int number = 0;
        for (Object item : items) number++;
    }

    static int leavesEarly() {
        int i = 0;
        while (!option) i++;
        return i;
    }

    static int catching() {
        int stage = 0, fixed = 5;
        if (option) work();
        try {
            work();
            stage = 1;
            work();
        } catch (RuntimeException e) {
            return stage + fixed;
        }
        return 0;
    }
}
