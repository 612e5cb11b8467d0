// runs: 1
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

public class OptionalMaps {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    // With these there are enough configurations for the models of optional elements to engage.
    @Conditional static boolean P0 = Boolean.getBoolean("P0");
    @Conditional static boolean P1 = Boolean.getBoolean("P1");
    @Conditional static boolean P2 = Boolean.getBoolean("P2");
    @Conditional static boolean P3 = Boolean.getBoolean("P3");
    @Conditional static boolean P4 = Boolean.getBoolean("P4");
    @Conditional static boolean P5 = Boolean.getBoolean("P5");
    @Conditional static boolean P6 = Boolean.getBoolean("P6");
    @Conditional static boolean P7 = Boolean.getBoolean("P7");
    @Conditional static boolean P8 = Boolean.getBoolean("P8");
    @Conditional static boolean P9 = Boolean.getBoolean("P9");
    @Conditional static boolean P10 = Boolean.getBoolean("P10");
    static void p(Object value) {
        System.out.println(value);
    }
    static <C extends Collection<Integer>> C fill(C c) {
        boolean[] on = new boolean[] {P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10};
        for (int i = 0; i < 11; i++) {
            if (on[i])
                c.add(i * 7 % 23);
        }
        return c;
    }
    static <M extends Map<Integer, String>> M fillMap(M m) {
        boolean[] on = new boolean[] {P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10};
        for (int i = 0; i < 11; i++) {
            if (on[i])
                m.put(i * 7 % 23, "v" + i);
        }
        return m;
    }

    static void treeNavigation() throws Throwable {
        TreeMap<Integer, String> m = fillMap(new TreeMap<>());
        p(m.floorKey(10));
        p(m.headMap(8));
        m.put(9, "n");
        p(m.pollFirstEntry());
        p(m.descendingKeySet());
    }

    static void treeEntryHeld() throws Throwable {
        TreeMap<Integer, String> m = new TreeMap<>();
        if (A)
            m.put(1, "a");
        m.put(2, "b");
        if (B)
            m.put(3, "c");
        Map.Entry<Integer, String> e = m.entrySet().iterator().next();
        p(m.ceilingKey(2));
        e.setValue("z");
        p(m);
        m.put(e.getKey(), "y");
        p(e);
    }

    static class Job implements Comparable<Job> {
        int rank;
        Job(int r) {
            rank = r;
        }
        public int compareTo(Job o) {
            return rank - o.rank;
        }
        public String toString() {
            return "j" + rank;
        }
    }
    static void reprioritise() throws Throwable {
        TreeSet<Job> s = new TreeSet<>();
        Job j = new Job(1);
        s.add(new Job(2));
        if (B)
            s.add(new Job(4));
        s.add(j);
        s.add(new Job(6));
        if (A) {
            s.remove(j);
            j.rank = 5;
            s.add(j);
        }
        s.add(new Job(3));
        p(s);
        p(s.higher(new Job(2)));
    }

    static void hashDissolve() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>(2));
        p(m.containsValue("v3"));
        m.put(39, "x");
        m.remove(7);
        p(m);
        p(m.replace(0, "r"));
    }

    static void linkedDissolve() throws Throwable {
        Map<Integer, String> m = fillMap(new LinkedHashMap<>());
        m.remove(14);
        m.replaceAll((k, v) -> v + k);
        m.put(14, "x");
        p(m);
    }

    static void computes() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>());
        p(m.compute(16, (k, v) -> v == null ? "n" : null));
        p(m.computeIfPresent(7, (k, v) -> A ? null : v + "!"));
        p(m.compute(0, (k, v) -> v == null ? "z" : null));
        p(m);
    }

    static void nullValues() throws Throwable {
        Map<Integer, String> m = fillMap(new TreeMap<>());
        if (A)
            m.put(7, null);
        p(m.computeIfAbsent(7, k -> null));
        p(m.containsKey(7));
        p(m.merge(7, "m", (a, b) -> null));
        p(m.compute(14, (k, v) -> null));
        p(m);
    }

    static void valuesRemove() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>());
        m.values().removeIf(v -> v.endsWith("3"));
        m.entrySet().removeIf(e -> e.getKey() > 18);
        m.keySet().retainAll(List.of(0, 7, 14, 5, 12));
        p(m);
    }

    static void setValueLoop() throws Throwable {
        Map<Integer, String> m = fillMap(new LinkedHashMap<>());
        for (Map.Entry<Integer, String> e : m.entrySet()) e.setValue(e.getValue() + "x");
        p(m);
        p(m.get(7));
    }

    static void treeForEachPut() throws Throwable {
        Map<Integer, String> m = fillMap(new TreeMap<>());
        m.forEach((k, v) -> {
            p(k);
            if (k == 7)
                m.put(8, "n");
        });
        p(m);
    }

    static void concurrentLoop() throws Throwable {
        Map<Integer, String> m = new ConcurrentHashMap<>();
        if (A)
            m.put(1, "a");
        m.put(2, "b");
        for (Integer k : m.keySet())
            if (k < 3)
                m.put(k + 5, "c");
        p(m);
    }

    static void emptyTreeGet() throws Throwable {
        Map<Object, String> m = new TreeMap<>();
        if (A)
            m.put("a", "b");
        m.clear();
        p(m.get(new Object()));
    }

    static void entryEquality() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>());
        p(m.entrySet().contains(Map.entry(7, "v1")));
        p(m.equals(new TreeMap<>(m)));
    }

    static void streamShort() throws Throwable {
        p(fill(new HashSet<>()).stream().skip(1).limit(2).map(x -> x + 1).toList());
        p(fill(new LinkedList<>()).stream().anyMatch(x -> x > 20));
        Iterator<Integer> i = fill(new TreeSet<>()).stream().iterator();
        p(i.hasNext() ? i.next() : -1);
    }

    static void lateBinding() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        Stream<Integer> s = l.stream();
        l.add(50);
        p(s.count());
        Stream<Integer> t = Stream.concat(l.stream(), l.stream());
        p(t.mapToInt(x -> 1).sum());
    }

    static void dequeEnds() throws Throwable {
        Deque<Integer> d = fill(new ArrayDeque<>());
        d.addFirst(70);
        p(d.descendingIterator().next());
        d.removeLastOccurrence(7);
        d.addFirst(71);
        p(d);
        d.clear();
        p(d.element());
    }

    static void joinerMerge() throws Throwable {
        StringJoiner j = new StringJoiner(",", "[", "]");
        if (A)
            j.add("a");
        if (B)
            j.add(null);
        j.setEmptyValue("none");
        p(j.length());
        p(new StringJoiner("-").merge(j));
        p(j);
    }

    static void sortedTwice() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        if (A)
            l.sort(Comparator.reverseOrder());
        l.add(3);
        if (B)
            Collections.sort(l);
        p(l);
        Collections.reverse(l);
        p(l);
    }

    static void weakEntries() throws Throwable {
        Map<Object, String> m = new WeakHashMap<>();
        m.put(Thread.State.NEW, "a");
        if (A)
            m.put(Thread.State.NEW, "b");
        if (B)
            m.remove(Thread.State.NEW);
        m.putIfAbsent(Thread.State.NEW, "c");
        p(m.containsValue("b"));
        p(m);
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== treeNavigation");
            treeNavigation();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeEntryHeld");
            treeEntryHeld();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== reprioritise");
            reprioritise();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== hashDissolve");
            hashDissolve();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== linkedDissolve");
            linkedDissolve();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== computes");
            computes();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== nullValues");
            nullValues();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== valuesRemove");
            valuesRemove();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== setValueLoop");
            setValueLoop();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeForEachPut");
            treeForEachPut();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== concurrentLoop");
            concurrentLoop();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== emptyTreeGet");
            emptyTreeGet();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== entryEquality");
            entryEquality();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== streamShort");
            streamShort();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== lateBinding");
            lateBinding();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dequeEnds");
            dequeEnds();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== joinerMerge");
            joinerMerge();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sortedTwice");
            sortedTwice();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== weakEntries");
            weakEntries();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
