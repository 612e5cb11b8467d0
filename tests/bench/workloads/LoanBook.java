// Numbers that depend on options pass through the inner loop: a rate, a fee and a way to round.

public class LoanBook {
    @Conditional
    static boolean HIGH_RATE = Boolean.getBoolean("HIGH_RATE");
    @Conditional
    static boolean FEE = Boolean.getBoolean("FEE");
    @Conditional
    static boolean ROUND_UP = Boolean.getBoolean("ROUND_UP");
    @Conditional
    static boolean SUMMARY = Boolean.getBoolean("SUMMARY");

    static long repaid(long principal, int months) {
        long basisPoints = HIGH_RATE ? 55 : 40;
        long fee = FEE ? 150 : 0;
        long balance = principal;
        long paid = 0;
        for (int month = months; month > 0; month--) {
            long interest = (balance * basisPoints + (ROUND_UP ? 9_999 : 0)) / 10_000;
            long payment = balance / month + interest;
            balance -= payment - interest;
            paid += payment + fee;
        }
        return paid;
    }

    public static void main(String[] args) {
        long total = 0;
        for (int loan = 0; loan < 100_000; loan++)
            total += repaid(1_000_000 + loan * 37L, 120 + loan % 240);
        System.out.println(SUMMARY ? total / 100_000 + " a loan" : total + " in all");
    }
}
