// Parallel streams over a fixed list filter and add up with functions that read options and have no side effects.
// runs: 1
import java.util.List;
import java.util.stream.IntStream;

public class ParallelStream {
    @Conditional
    static boolean BY_VOLUME = Boolean.getBoolean("BY_VOLUME");
    @Conditional
    static boolean FUEL_SURCHARGE = Boolean.getBoolean("FUEL_SURCHARGE");
    @Conditional
    static boolean REMOTE_SURCHARGE = Boolean.getBoolean("REMOTE_SURCHARGE");
    @Conditional
    static boolean LOW_LIMIT = Boolean.getBoolean("LOW_LIMIT");
    @Conditional
    static boolean FRAGILE_BY_HAND = Boolean.getBoolean("FRAGILE_BY_HAND");
    @Conditional
    static boolean LONG_LABELS = Boolean.getBoolean("LONG_LABELS");
    @Conditional
    static boolean HEAVIEST = Boolean.getBoolean("HEAVIEST");
    @Conditional
    static boolean AVERAGE = Boolean.getBoolean("AVERAGE");

    record Parcel(int number, int grams, int litres, int zone, boolean fragile) {
    }

    static Parcel parcel(int number) {
        return new Parcel(number, 100 + number * 7_919 % 30_000, 1 + number * 31 % 90, number % 6, number % 11 == 0);
    }

    static int postage(Parcel parcel) {
        int grams = BY_VOLUME ? Math.max(parcel.grams(), parcel.litres() * 200) : parcel.grams();
        int cents = 350 + grams / 40;
        if (REMOTE_SURCHARGE && parcel.zone() == 5)
            cents += 600;
        return FUEL_SURCHARGE ? cents * 108 / 100 : cents;
    }

    static boolean sortedByHand(Parcel parcel) {
        return parcel.grams() > (LOW_LIMIT ? 20_000 : 28_000) || FRAGILE_BY_HAND && parcel.fragile();
    }

    static String label(Parcel parcel) {
        return LONG_LABELS ? "parcel " + parcel.number() + " to zone " + parcel.zone() : "#" + parcel.number();
    }

    public static void main(String[] args) {
        List<Parcel> parcels = IntStream.rangeClosed(1, 1_000).mapToObj(ParallelStream::parcel).toList();
        int postage = parcels.parallelStream().mapToInt(ParallelStream::postage).sum();
        long byHand = parcels.parallelStream().filter(ParallelStream::sortedByHand).count();
        List<String> heaviest =
                parcels.parallelStream().filter(parcel -> parcel.grams() > 29_950).map(ParallelStream::label).toList();

        System.out.println("postage " + postage);
        System.out.println(byHand + " sorted by hand");
        if (HEAVIEST)
            System.out.println("heaviest " + heaviest);
        if (AVERAGE)
            System.out.println("average " + postage / parcels.size());
    }
}
