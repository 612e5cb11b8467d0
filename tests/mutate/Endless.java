/** Three of its six options keep it from ending, each in another way. */
public class Endless {
    static boolean ODD;
    static boolean SPIN;
    static boolean STALL;
    static boolean SHORT;
    static boolean BONUS;
    static boolean COUNT;
    static int sink;

    static int next(int i) {
        return SHORT ? i + 2 : i + 4;
    }

    static int work() {
        int n = BONUS ? 1 : 0;
        for (int i = ODD ? 1 : 0; i != 8; i = next(i)) {
            if (COUNT) {
                n++;
            }
        }
        while (SPIN) {
            sink++;
        }
        int left = 5;
        while (left > 0) {
            left -= STALL ? 0 : 1;
        }
        return n;
    }

    public static void main(String[] arguments) throws java.io.IOException {
        System.out.println(System.in.read() + " " + work());
    }

    public static class Tests {
        @org.junit.Test
        public void ends() {
            work();
        }

        @org.junit.Test
        public void other() {
        }
    }
}
