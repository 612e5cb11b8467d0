// Seeded random operations on each modelled class, each under a random condition; every result is printed.
// The arguments are the first seed and the number of seeds.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

public class RandomOperations {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    @Conditional static boolean C = Boolean.getBoolean("C");
    @Conditional static boolean D = Boolean.getBoolean("D");
    @Conditional static boolean E = Boolean.getBoolean("E");
    @Conditional static boolean F = Boolean.getBoolean("F");
    // Never read. With them there are enough configurations for the models of optional elements to engage.
    @Conditional static boolean S0, S1, S2, S3, S4, S5, S6;

    static final int STEPS = 40;

    /** One operation. Its numbers are drawn before the condition is tested, so that they are unconditional. */
    interface Operation {
        Object apply(int kind, int a, int b);
    }

    static void drive(String name, Random dice, Object subject, Operation operation) {
        boolean[] options = {A, B, C, D, E, F};
        // Some seeds keep to the commonest operations, so that a model lasts to the end.
        int kinds = dice.nextBoolean() ? 10 : 16;
        for (int step = 0; step < STEPS; step++) {
            boolean first = options[dice.nextInt(options.length)] == dice.nextBoolean();
            boolean second = options[dice.nextInt(options.length)] | dice.nextBoolean();
            boolean always = dice.nextInt(4) == 0;
            int kind = dice.nextInt(kinds);
            int a = dice.nextInt(24) * (kinds == 10 ? 16 : 3) % 127;
            int b = dice.nextInt(4);
            if (always || first && second) {
                try {
                    System.out.println(name + " " + step + " " + kind + ": " + operation.apply(kind, a, b));
                } catch (RuntimeException e) {
                    System.out.println(name + " " + step + " " + kind + ": " + e);
                }
            }
        }
        System.out.println(name + " ends as " + subject);
    }

    static Object onCollection(Collection<Integer> items, int kind, int a, int b) {
        switch (kind) {
            case 0, 1, 2, 3:
                return items.add(b == 0 && F ? a / 2 : a);
            case 4:
                return items.remove(a) + " " + items.contains(a + 16);
            case 5:
                return items.size() + " " + items.isEmpty();
            case 6:
                for (int item : items) {
                    System.out.print(item + ";");
                }
                return items;
            case 7:
                return items instanceof Deque<Integer> deque ? b < 2 ? deque.poll() : deque.offerFirst(a)
                        : items.addAll(List.of(a, b));
            case 8:
                return items instanceof List<Integer> list ? list.get(b) : new ArrayList<>(items);
            case 9:
                return items.stream().filter(item -> item % 3 != b).map(String::valueOf)
                        .collect(Collectors.joining("+"));
            case 10:
                for (Iterator<Integer> each = items.iterator(); each.hasNext();) {
                    if (each.next() % 4 == b) {
                        each.remove();
                    }
                }
                return items;
            case 11:
                for (int item : items) {
                    if (item == a && items.size() < 30) {
                        items.add(item + 1);
                    }
                }
                return null;
            case 12:
                return items.removeIf(item -> item % 5 == b);
            case 13:
                return java.util.Arrays.toString(items.toArray());
            default:
                if (b == 0) {
                    items.clear();
                }
                return items.iterator().next();
        }
    }

    static Object onMap(Map<Integer, String> map, int kind, int a, int b) {
        switch (kind) {
            case 0, 1, 2:
                return map.put(b == 0 && E ? a / 2 : a, "v" + b);
            case 3:
                return map.remove(a);
            case 4:
                return map.get(a) + " " + map.containsKey(a + 16) + " " + map.getOrDefault(b, "none") + " "
                        + map.size();
            case 5:
                return map.computeIfAbsent(a, key -> b == 0 ? null : "c" + key);
            case 6:
                return map.merge(a, "m", (old, value) -> b == 0 ? null : old.charAt(0) + value);
            case 7:
                return map.putIfAbsent(a, "p") + " " + map;
            case 8:
                map.forEach((key, value) -> System.out.print(key + value));
                return map.keySet() + " " + map.values();
            case 9:
                for (Map.Entry<Integer, String> entry : map.entrySet()) {
                    System.out.print(entry + ";");
                }
                return map.isEmpty();
            case 10:
                return map.keySet().removeIf(key -> key % 4 == b);
            case 11:
                return map.compute(a, (key, old) -> old == null ? "new" : null);
            case 12:
                return map.containsValue("v" + b) + " " + map.hashCode();
            case 13:
                return new TreeMap<>(map);
            default:
                if (b == 0) {
                    map.clear();
                }
                return map.size();
        }
    }

    static Object onText(StringBuilder text, int kind, int a, int b) {
        return switch (kind) {
            case 0, 1, 2 -> text.append(a).length();
            case 3 -> text.append(D ? "d" : "").append((char) ('a' + b)).toString();
            case 4 -> text.append(new char[] {'x', C ? 'y' : 'z'}, b, 1).isEmpty();
            case 5 -> text.charAt(a % 20);
            case 6 -> text.insert(b, a).indexOf("1");
            case 7 -> text.deleteCharAt(a % 9);
            case 8 -> text.substring(b) + text.toString().hashCode();
            case 9 -> text.append(text, 0, b);
            case 10 -> text.reverse();
            case 11 -> text.replace(b, a % 7, "r");
            case 12 -> new java.util.Formatter(text).format("%03d", a);
            default -> text.delete(b, 99);
        };
    }

    public static void main(String[] args) {
        int first = Integer.parseInt(args[0]);
        for (int seed = first; seed < first + Integer.parseInt(args[1]); seed++) {
            Random dice = new Random(seed);
            List<Collection<Integer>> collections = List.of(new ArrayList<>(), new LinkedList<>(), new ArrayDeque<>(),
                    new HashSet<>(), new LinkedHashSet<>(), new TreeSet<>(), new PriorityQueue<>(),
                    new TreeSet<Integer>((x, y) -> y % 50 - x % 50));
            for (Collection<Integer> items : collections) {
                drive(seed + items.getClass().getSimpleName(), dice, items,
                        (kind, a, b) -> onCollection(items, kind, a, b));
            }
            List<Map<Integer, String>> maps = List.of(new HashMap<>(), new HashMap<>(2), new LinkedHashMap<>(),
                    new TreeMap<>(), new TreeMap<Integer, String>(Comparator.reverseOrder()),
                    new ConcurrentHashMap<>());
            for (Map<Integer, String> map : maps) {
                drive(seed + map.getClass().getSimpleName(), dice, map, (kind, a, b) -> onMap(map, kind, a, b));
            }
            StringBuilder text = new StringBuilder();
            drive(seed + "StringBuilder", dice, text, (kind, a, b) -> onText(text, kind, a, b));
        }
    }
}
