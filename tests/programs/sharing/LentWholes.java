// Collections that only one option fills, until others use them too.
// runs: 1
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;

public class LentWholes {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");

    static long state;

    static int roll(int sides) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) ((state >>> 33) % sides);
    }

    static int work(Collection<Integer> numbers, int how, int number) {
        if (how < 5)
            return numbers.add(number) ? 1 : 0;
        if (how < 7)
            return numbers.remove(number) ? 1 : 0;
        if (how < 9 || numbers.isEmpty())
            return numbers.contains(number) ? numbers.size() : -1;
        Iterator<Integer> each = numbers.iterator();
        int first = each.next();
        each.remove();
        return first;
    }

    static int work(Map<Integer, Integer> map, int how, int number) {
        // Some keys share a bucket, which then becomes a tree.
        int key = number % 2 == 0 ? number * 1024 : number;
        return Objects.hashCode(switch (how) {
            case 0, 1, 2 -> map.put(key, how);
            case 3, 4, 5 -> map.merge(key, 1, Integer::sum);
            case 6 -> map.remove(key);
            case 7 -> map.computeIfAbsent(key, k -> k + 1);
            case 8 -> map.get(key);
            default -> map.isEmpty() ? 0 : map.keySet().iterator().next();
        });
    }

    @SuppressWarnings("unchecked")
    static int workOn(Object subject, int how, int number) {
        return subject instanceof Map ? work((Map<Integer, Integer>) subject, how, number)
                                      : work((Collection<Integer>) subject, how, number);
    }

    /** Mostly under A. Now and then others look, and in the end they may change it too. */
    static void exercise(Object subject, int ending) {
        int digest = 0;
        for (int step = 0; step < 900; step++) {
            int how = roll(10);
            int number = roll(40);
            if (A)
                digest = digest * 31 + workOn(subject, how, number);
            if (step % 190 == 0)
                digest += subject.toString().hashCode();
            if (step == 600 && (ending == 0 || ending == 1 && B || ending == 2 && A && B))
                digest += workOn(subject, 0, 77);
            if (step == 700 && C)
                digest += workOn(subject, 8, 77);
        }
        System.out.println(digest + " " + subject);
    }

    public static void main(String[] args) {
        for (int ending = 0; ending < 4; ending++) {
            for (Object subject : new Object[] {new ArrayList<>(), new ArrayList<>(500), new LinkedList<>(),
                         new ArrayDeque<>(), new PriorityQueue<>(), new HashSet<>(), new LinkedHashSet<>(),
                         new TreeSet<>(), new HashMap<>(), new LinkedHashMap<>(4, 1, true), new TreeMap<>()})
                exercise(subject, ending);
        }
    }
}
