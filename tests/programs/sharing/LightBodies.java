// A large method that runs without guards, until a call in its midst makes one of its places conditional.
// runs: 1

public class LightBodies {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");

    static int[] cells = new int[8];
    static int level;
    int left;
    int right;

    static void disturb(LightBodies subject, int round) {
        if (round == 300 && A)
            subject.left += 5;
        if (round == 600 && B)
            cells[3] = 9;
        if (round == 800 && C)
            level = 2;
    }

    /** It has enough fields and elements for a light body, and the call in its midst makes shadows. */
    int churn(int round) {
        cells[3] += left ^ right++;
        left = left * 3 + cells[1] - right + level;
        cells[5] += left ^ right++;
        left = left * 3 + cells[3] - right + level;
        cells[7] += left ^ right++;
        disturb(this, round);
        left = left * 3 + cells[5] - right + level;
        cells[1] += left ^ right++;
        left = left * 3 + cells[7] - right + level;
        cells[3] += left ^ right++;
        left = left * 3 + cells[1] - right + level;
        return left + right + cells[round % 8] + cells[level] + left * right;
    }

    public static void main(String[] args) {
        LightBodies subject = new LightBodies();
        int digest = 0;
        for (int round = 0; round < 900; round++) {
            digest = digest * 31 + subject.churn(round);
            if (round == 100 && C)
                digest += new LightBodies().churn(0);
        }
        System.out.println(digest);
    }
}
