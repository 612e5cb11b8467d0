package ledger;

/** Yearly interest, in whole percent. */
public final class Interest {
    private Interest() {}

    public static int after(int years, int cents, int percent) {
        return years <= 0 ? cents : after(years - 1, cents + cents * percent / 100, percent);
    }

    /** How many payments clear a debt. */
    public static int payments(long debt, long payment) {
        int count = 0;
        while (debt != 0) {
            debt = Math.max(0, debt - payment);
            count++;
        }
        return count;
    }

    public static String describe(int percent) {
        return percent > 10 ? "usury" : "fair";
    }
}
