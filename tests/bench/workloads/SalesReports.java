// Streams over records. Some reports are optional, and one option is tested for each record.
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

public class SalesReports {
    @Conditional
    static boolean BY_REGION = Boolean.getBoolean("BY_REGION");
    @Conditional
    static boolean TOP_THREE = Boolean.getBoolean("TOP_THREE");
    @Conditional
    static boolean REFUNDS = Boolean.getBoolean("REFUNDS");
    @Conditional
    static boolean LARGE_ONLY = Boolean.getBoolean("LARGE_ONLY");

    record Sale(String region, String article, int cents, int quantity) {
        long value() {
            return (long) cents * quantity;
        }
    }

    static final String[] REGIONS = {"north", "south", "east", "west"};

    static Sale sale(int number) {
        int mixed = number * 0x9E3779B1 >>> 8;
        return new Sale(REGIONS[mixed % 4], "article " + mixed % 37, mixed % 9_000 - 300, 1 + mixed % 5);
    }

    public static void main(String[] args) {
        long digest = 0;
        long regions = 0;
        long tops = 0;
        long refunds = 0;
        long counted = 0;
        for (int day = 0; day < 1_500; day++) {
            List<Sale> sales = IntStream.range(day * 1_000, day * 1_000 + 1_000).mapToObj(SalesReports::sale).toList();
            Map<String, Long> byArticle = sales.stream()
                                                  .filter(sale -> sale.cents() > 0)
                                                  .collect(Collectors.groupingBy(Sale::article, TreeMap::new,
                                                          Collectors.summingLong(Sale::value)));
            digest = digest * 31 + byArticle.hashCode() + sales.stream().map(Sale::region).distinct().count();
            if (BY_REGION)
                regions +=
                        sales.stream().collect(Collectors.groupingBy(Sale::region, Collectors.counting())).get("east");
            if (TOP_THREE && day % 10 == 0) {
                tops += sales.stream()
                                .sorted(Comparator.comparingLong(Sale::value).reversed())
                                .limit(3)
                                .mapToLong(Sale::value)
                                .sum();
            }
            if (REFUNDS)
                refunds += sales.stream().filter(sale -> sale.cents() < 0).count();
            if (day % 10 == 0)
                counted += sales.stream().filter(sale -> !LARGE_ONLY || sale.value() > 20_000).count();
        }
        System.out.println(digest + " " + regions + " " + tops + " " + refunds + " " + counted);
    }
}
