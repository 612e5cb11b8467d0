// Callbacks that the JDK's real code is trusted with, until they meet an option after all.
// runs: 3
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class CalmCallbacks {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");

    static int limit = 5;
    static int seen;

    record Item(String name, int weight) {
    }

    static boolean isHeavy(Item item) {
        return item.weight() > limit;
    }

    public static void main(String[] args) {
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < 12; i++)
            items.add(new Item("item " + i % 5, i * 7 % 11));
        Map<String, List<Item>> groups =
                new TreeMap<>(Comparator.comparing(String::length).thenComparing(name -> name));
        long digest = 0;
        for (int round = 0; round < 30_000; round++) {
            List<Item> copy = new ArrayList<>(items);
            copy.sort((left, right) -> isHeavy(left) == isHeavy(right) ? 0 : isHeavy(left) ? 1 : -1);
            digest = digest * 31 + copy.get(round % 12).weight() + items.stream().filter(item -> isHeavy(item)).count();
            groups.computeIfAbsent(copy.get(3).name(), name -> new ArrayList<>()).add(copy.get(0));
            if (B)
                digest += items.stream().mapToInt(Item::weight).max().getAsInt();
            copy.forEach(item -> {
                if (limit == 3 && C)
                    seen++;
            });
            if (round % 100 == 0)
                groups.clear();
            // The callbacks have long been trusted by now.
            if (round == 29_980 && A)
                limit = 3;
        }
        System.out.println(digest + " " + seen + " " + groups.keySet());
    }
}
