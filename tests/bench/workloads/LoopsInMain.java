// Hot loops in the very method that tests the options, beside a local that differs between configurations.
public class LoopsInMain {
    @Conditional static boolean VERBOSE = Boolean.getBoolean("VERBOSE");
    @Conditional static boolean DOUBLED = Boolean.getBoolean("DOUBLED");
    @Conditional static boolean PROGRESS = Boolean.getBoolean("PROGRESS");
    @Conditional static boolean CHECKED = Boolean.getBoolean("CHECKED");

    public static void main(String[] args) {
        if (VERBOSE) {
            System.out.println("starting");
        }
        int scale = DOUBLED ? 2 : 1;
        int[] cells = new int[20_000];
        long total = 0;
        for (int step = 0; step < 12_000; step++) {
            int carry = step;
            for (int i = 0; i < cells.length; i++) {
                carry = carry * 31 + cells[i] ^ i;
                cells[i] = carry >>> 3;
            }
            total += (long) scale * carry;
            if (PROGRESS && step % 4_000 == 0) {
                System.out.println("step " + step);
            }
        }
        if (CHECKED) {
            long check = 1;
            for (int i = 0; i < 200_000_000; i++) {
                check = check * 6_364_136_223_846_793_005L + cells[i & 16_383];
            }
            System.out.println("check " + check);
        }
        System.out.println(total);
    }
}
