// Lists, maps and builders, the same in every configuration: each call of the JDK passes the barrier's guard.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class SharedCollections {
    @Conditional static boolean TITLE = Boolean.getBoolean("TITLE");
    @Conditional static boolean WORDS = Boolean.getBoolean("WORDS");
    @Conditional static boolean PATHS = Boolean.getBoolean("PATHS");
    @Conditional static boolean HEX = Boolean.getBoolean("HEX");

    static final int ROUNDS = 60;
    static final int SIZE = 50_000;

    static long countWords(int seed) {
        Map<String, Integer> counts = new HashMap<>();
        for (int i = 0; i < SIZE; i++) {
            seed = seed * 1_103_515_245 + 12_345;
            StringBuilder word = new StringBuilder();
            for (int letter = 0; letter < 3; letter++) {
                word.append((char) ('a' + (seed >>> 8 * letter + 4 & 15)));
            }
            String key = word.toString();
            counts.put(key, counts.getOrDefault(key, 0) + 1);
        }
        long sum = 0;
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            sum += (long) entry.getKey().hashCode() * entry.getValue();
        }
        return sum;
    }

    static long searchGraph(int seed) {
        List<List<Integer>> edges = new ArrayList<>();
        for (int from = 0; from < SIZE; from++) {
            List<Integer> targets = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                seed = seed * 1_103_515_245 + 12_345;
                targets.add((seed >>> 8) % SIZE);
            }
            edges.add(targets);
        }
        Map<Integer, Integer> distances = new HashMap<>();
        ArrayDeque<Integer> queue = new ArrayDeque<>();
        distances.put(0, 0);
        queue.add(0);
        long sum = 0;
        while (!queue.isEmpty()) {
            int from = queue.poll();
            int distance = distances.get(from);
            sum += distance;
            for (int to : edges.get(from)) {
                if (!distances.containsKey(to)) {
                    distances.put(to, distance + 1);
                    queue.add(to);
                }
            }
        }
        return sum;
    }

    static long[] work() {
        long[] sums = new long[2];
        for (int round = 0; round < ROUNDS; round++) {
            sums[0] += countWords(round);
            sums[1] += searchGraph(round);
        }
        return sums;
    }

    public static void main(String[] args) {
        List<String> report = new ArrayList<>();
        if (TITLE) {
            report.add("collections");
        }
        long[] sums = work();
        if (WORDS) {
            report.add("words " + (HEX ? Long.toHexString(sums[0]) : Long.toString(sums[0])));
        }
        if (PATHS) {
            report.add("paths " + sums[1]);
        }
        System.out.println(report);
    }
}
