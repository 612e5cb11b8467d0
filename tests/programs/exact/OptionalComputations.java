// runs: 1
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

public class OptionalComputations {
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

    static void mergeToNull() throws Throwable {
        Map<String, Integer> m = new HashMap<>();
        for (int x : fill(new ArrayList<>())) m.merge("k" + x % 2, 1, (a, b) -> a > 1 ? null : a + b);
        p(m);
    }

    static void computeThrows() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>());
        try {
            m.compute(7, (k, v) -> v.trim() + 1 / (A ? 0 : 1));
        } catch (RuntimeException e) {
            p(e.getClass());
        }
        p(m);
    }

    static void computeReadsMap() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>());
        p(m.computeIfAbsent(1, k -> m.size() + "" + m.get(7)));
        p(m);
    }

    static void computePutsOld() throws Throwable {
        Map<Integer, String> m = new HashMap<>(Map.of(1, "a"));
        if (A)
            m.put(2, "b");
        p(m.compute(1, (k, v) -> {
            m.put(1, "inner");
            return B ? null : v + "!";
        }));
        p(m);
    }

    static void nullKey() throws Throwable {
        Map<String, Integer> m = new HashMap<>();
        if (A)
            m.put(null, 1);
        m.put("p", 2);
        m.merge(null, 3, Integer::sum);
        p(m);
        p(m.containsValue(4));
        p(m.remove(null));
    }

    static void nullKeyTree() throws Throwable {
        Map<String, Integer> m = new TreeMap<>(Comparator.nullsFirst(Comparator.<String>naturalOrder()));
        if (A)
            m.put("a", 1);
        if (B)
            m.put(null, 2);
        p(m);
    }

    static void tableNullValue() throws Throwable {
        Map<String, Integer> m = new Hashtable<>();
        if (A)
            m.put("a", 1);
        p(m.getOrDefault("b", null));
        p(m.computeIfAbsent("c", k -> B ? null : 1));
        m.put("d", null);
    }

    static void multimap() throws Throwable {
        Map<Integer, List<Integer>> m = new TreeMap<>();
        for (int x : fill(new ArrayList<>())) m.computeIfAbsent(x % 2, k -> new ArrayList<>()).add(x);
        m.values().forEach(l -> l.removeIf(x -> x > 15));
        p(m);
    }

    static void keyIdentity() throws Throwable {
        String a = new String("k");
        String b = new String("k");
        Map<String, Integer> m = new HashMap<>();
        if (A)
            m.put(a, 1);
        m.put(b, 2);
        p(m.keySet().iterator().next() == a);
    }

    static void reinsertOrder() throws Throwable {
        Map<Integer, String> m = fillMap(new LinkedHashMap<>());
        if (A)
            m.remove(0);
        m.put(0, "again");
        m.putIfAbsent(7, "late");
        p(m.keySet());
    }

    static void bucketAfterDissolve() throws Throwable {
        Map<Integer, String> m = new HashMap<>();
        if (A)
            m.put(1, "a");
        m.computeIfAbsent(17, k -> "b");
        if (B)
            m.put(33, "c");
        p(m.containsValue(""));
        m.put(49, "d");
        m.remove(17);
        p(m);
    }

    static void growAfterDissolve() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>());
        p(m.containsValue(""));
        if (A) {
            m.put(30, "x");
            m.put(31, "y");
        }
        p(m.keySet());
    }

    static void treeRebalances() throws Throwable {
        TreeMap<Integer, String> m = new TreeMap<>();
        for (int i = 0; i < 9; i++)
            if (i % 3 != 0 || (i % 2 == 0 ? A : B))
                m.put(i, "v");
        p(m.higherKey(2));
        for (int i = 20; i < 26; i++) m.put(i, "w");
        for (int i = 0; i < 9; i += 2) m.remove(i);
        p(m.keySet());
    }

    static void treeIteratorRemove() throws Throwable {
        TreeSet<Integer> s = fill(new TreeSet<>());
        for (Iterator<Integer> i = s.iterator(); i.hasNext();)
            if (i.next() % 2 == 0)
                i.remove();
        s.add(14);
        p(s);
        p(s.pollFirst());
    }

    static void entriesAsList() throws Throwable {
        Map<Integer, String> m = new HashMap<>();
        if (A)
            m.put(1, "b");
        m.put(2, "a");
        List<Map.Entry<Integer, String>> l = new ArrayList<>(m.entrySet());
        l.sort(Map.Entry.comparingByValue());
        m.put(2, "c");
        l.get(0).setValue("d");
        p(l + " " + m);
    }

    static void treeEntriesAsList() throws Throwable {
        TreeMap<Integer, String> m = new TreeMap<>();
        if (A)
            m.put(1, "b");
        m.put(2, "a");
        List<Map.Entry<Integer, String>> l = new ArrayList<>(m.entrySet());
        p(m.lowerKey(2));
        m.put(2, "c");
        l.get(0).setValue("d");
        p(l + " " + m);
        p(l.get(0).equals(m.firstEntry()));
    }

    static void valueLoopPuts() throws Throwable {
        Map<Integer, String> m = fillMap(new TreeMap<>());
        for (Integer k : m.keySet()) m.put(k, m.get(k) + "!");
        p(m.values());
    }

    static void mapClone() throws Throwable {
        HashMap<Integer, String> m = new HashMap<>();
        if (A)
            m.put(17, "a");
        m.put(1, "b");
        Object c = m.clone();
        if (B)
            m.clear();
        p(c + " " + m);
        TreeSet<Integer> s = new TreeSet<>(m.keySet());
        p(s.clone());
    }

    static void accessOrderLater() throws Throwable {
        Map<Integer, String> m = new LinkedHashMap<>(4, 1, true);
        m.put(1, "a");
        if (A)
            m.put(2, "b");
        if (B)
            m.get(1);
        p(m);
    }

    static void setEquality() throws Throwable {
        Set<Integer> s = fill(new HashSet<>());
        Set<Integer> t = fill(new TreeSet<>());
        if (A)
            t.remove(7);
        p(s.equals(t) + " " + s.containsAll(t) + " " + s.hashCode());
    }

    static void setRemoveAll() throws Throwable {
        Set<String> s = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        s.add("a");
        if (A)
            s.add("b");
        if (B)
            s.add("c");
        s.removeAll(List.of("A", "x"));
        p(s);
    }

    static void joinerTwice() throws Throwable {
        StringJoiner j = new StringJoiner(",");
        StringBuilder b = new StringBuilder("x");
        if (A)
            j.add(b);
        b.append("y");
        j.add(b);
        p(j);
        if (B)
            j.add(j.toString());
        p(j);
    }

    static void enumKeys() throws Throwable {
        Map<Thread.State, Integer> m = new TreeMap<>();
        for (Thread.State s : Thread.State.values())
            if (s.ordinal() % 2 == 0 ? A : B)
                m.put(s, 1);
        p(new LinkedHashMap<>(m));
        p(new HashMap<>(m).size());
    }

    static void elementsEnumeration() throws Throwable {
        Hashtable<Integer, String> m = new Hashtable<>(Map.of(1, "a"));
        if (A)
            m.put(12, "b");
        if (B)
            m.put(1, "c");
        p(Collections.list(m.elements()));
        p(m.contains("c"));
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== mergeToNull");
            mergeToNull();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== computeThrows");
            computeThrows();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== computeReadsMap");
            computeReadsMap();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== computePutsOld");
            computePutsOld();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== nullKey");
            nullKey();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== nullKeyTree");
            nullKeyTree();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== tableNullValue");
            tableNullValue();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== multimap");
            multimap();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== keyIdentity");
            keyIdentity();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== reinsertOrder");
            reinsertOrder();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== bucketAfterDissolve");
            bucketAfterDissolve();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== growAfterDissolve");
            growAfterDissolve();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeRebalances");
            treeRebalances();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeIteratorRemove");
            treeIteratorRemove();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== entriesAsList");
            entriesAsList();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeEntriesAsList");
            treeEntriesAsList();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== valueLoopPuts");
            valueLoopPuts();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== mapClone");
            mapClone();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== accessOrderLater");
            accessOrderLater();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== setEquality");
            setEquality();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== setRemoveAll");
            setRemoveAll();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== joinerTwice");
            joinerTwice();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== enumKeys");
            enumKeys();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== elementsEnumeration");
            elementsEnumeration();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
