// The program behind the files in this folder, which the first release wrote and which are never made again.
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

public class Till {
    @Conditional static boolean DISCOUNT;
    @Conditional static boolean LOG;
    static int logged;
    long total;

    static int price(int base) {
        return DISCOUNT ? base / 2 : base;
    }

    public static void main(String[] args) {
        Till till = new Till();
        List<String> notes = new ArrayList<>();
        int[] counts = new int[2];
        IntUnaryOperator pricing = Till::price;
        counts[LOG ? 1 : 0]++;
        for (int i = 0; i < 500; i++) {
            if (LOG) {
                logged++;
            }
            till.total += i;
        }
        try {
            notes.add("share " + 10 / (pricing.applyAsInt(1) + counts[1]));
        } catch (ArithmeticException e) {
            notes.add(e.getMessage());
        }
        System.out.println(notes + " " + till.total + " " + logged);
    }
}
