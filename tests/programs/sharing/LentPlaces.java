// Fields and elements that plain code writes under an option, while other configurations look and write now and then.
// runs: 1
import java.util.Arrays;
import java.util.Objects;

public class LentPlaces {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");

    static long state;
    static long tally;

    static class Meter {
        int count;
        double sum;
        Object last;
        final int[] buckets = new int[4];
        final String[] names = new String[3];
    }

    static int roll(int sides) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) ((state >>> 33) % sides);
    }

    static void change(Meter meter, int how, int number) {
        switch (how) {
            case 0 -> meter.count += number;
            case 1 -> meter.sum = meter.sum / 2 + meter.count;
            case 2 -> meter.last = number % 3 == 0 ? null : "n" + number;
            case 3 -> meter.buckets[number % 4] += meter.count % 7;
            case 4 -> tally = tally * 3 + meter.buckets[number % 4];
            case 5 -> meter.count = 0;
            default -> {
                try {
                    ((Object[]) meter.names)[number % 3] = number % 5 == 0 ? (Object) number : "m" + number;
                } catch (ArrayStoreException e) {
                    meter.count++;
                }
            }
        }
    }

    static int look(Meter meter) {
        return Objects.hash(meter.count, meter.sum, meter.last, tally, Arrays.hashCode(meter.buckets.clone()),
                Arrays.toString(meter.names));
    }

    public static void main(String[] args) {
        Meter[] meters = {new Meter(), new Meter(), new Meter()};
        int digest = 0;
        for (int step = 0; step < 6_000; step++) {
            int which = roll(3);
            Meter meter = meters[roll(40) == 0 ? roll(3) : which];
            int how = roll(7);
            int number = roll(100);
            int rare = roll(60);
            if (which == 0 ? A : which == 1 ? B : A && !C)
                change(meter, how, number);
            if (rare == 0)
                change(meter, how, number);
            if (rare == 1 || rare == 2 && B)
                digest = digest * 31 + look(meter);
            if (rare == 3 && A)
                Arrays.fill(meter.buckets, 1, 3, number);
            if (C)
                meters[2].count++;
        }
        System.out.println(digest + " " + look(meters[0]) + " " + look(meters[1]) + " " + look(meters[2]));
    }
}
