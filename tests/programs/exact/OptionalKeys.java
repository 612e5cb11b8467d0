// runs: 1
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;

public class OptionalKeys {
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

    static void takeWhile() throws Throwable {
        p(fill(new ArrayList<>()).stream().takeWhile(x -> x != 21).dropWhile(x -> x < 7).toList());
    }

    static void entryStreams() throws Throwable {
        p(fillMap(new TreeMap<>()).entrySet().stream().filter(e -> e.getKey() > 6).map(Map.Entry::getValue).toList());
        p(fillMap(new LinkedHashMap<>()).values().stream().sorted(Comparator.reverseOrder()).findFirst());
    }

    static void comparatorStream() throws Throwable {
        TreeSet<Integer> s = fill(new TreeSet<>(Comparator.<Integer>reverseOrder()));
        p(s.spliterator().getComparator() != null);
        p(s.stream().sorted().findFirst());
    }

    static void characteristics() throws Throwable {
        p(fill(new HashSet<>()).spliterator().characteristics() + " "
                + fill(new ArrayDeque<>()).spliterator().getExactSizeIfKnown() + " "
                + fillMap(new HashMap<>()).values().spliterator().characteristics());
    }

    static void splitList() throws Throwable {
        Spliterator<Integer> s = new ArrayList<>(fill(new ArrayDeque<>(List.of(1, 2)))).spliterator();
        Spliterator<Integer> t = s.trySplit();
        t.forEachRemaining(x -> p("t" + x));
        s.tryAdvance(x -> p("s" + x));
    }

    static void viewClear() throws Throwable {
        Map<Integer, String> m = fillMap(new LinkedHashMap<>());
        if (A)
            m.values().clear();
        m.put(1, "x");
        p(m.keySet().contains(7) + " " + m.keySet().remove(14) + " " + m.values().remove("v0"));
        p(m);
    }

    static void removeTwoArguments() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>());
        p(m.remove(7, "v1"));
        p(m.replace(14, "v2", "w"));
        p(m);
    }

    static void putAllSparse() throws Throwable {
        Map<Integer, String> m = new LinkedHashMap<>(Map.of(7, "old"));
        m.putAll(fillMap(new TreeMap<>()));
        p(m);
    }

    static void treeFromHash() throws Throwable {
        p(new TreeMap<>(fillMap(new HashMap<>())));
        p(new LinkedHashMap<>(fillMap(new HashMap<>(2))));
    }

    static void treeFromNullKey() throws Throwable {
        Map<String, Integer> m = new HashMap<>();
        if (A)
            m.put(null, 1);
        m.put("a", 2);
        p(new TreeMap<>(m));
    }

    static void mixedKeys() throws Throwable {
        Map<Object, Integer> m = new TreeMap<>();
        if (A)
            m.put("a", 1);
        else
            m.put(1, 1);
        if (B)
            m.put(A ? "b" : 2, 2);
        p(m);
        m.put("c", 3);
        p(m);
    }

    static void decimalKeys() throws Throwable {
        Set<BigDecimal> s = new TreeSet<>();
        Set<BigDecimal> h = new HashSet<>();
        for (String x : new String[] {"1.0", "1.00"})
            if (x.length() == 3 ? A : B) {
                s.add(new BigDecimal(x));
                h.add(new BigDecimal(x));
            }
        p(s + " " + h);
    }

    static void comparatorOption() throws Throwable {
        Set<Integer> s = new TreeSet<>((x, y) -> A ? x - y : y - x);
        if (B)
            s.add(2);
        s.add(1);
        s.add(3);
        p(s);
    }

    static boolean flipped;
    static void comparatorFlips() throws Throwable {
        TreeSet<Integer> s = new TreeSet<>((x, y) -> flipped ? y - x : x - y);
        if (B)
            s.add(2);
        s.add(1);
        s.add(3);
        flipped = true;
        p(s.descendingIterator().next());
        s.clear();
        s.add(1);
        if (A)
            s.add(2);
        p(s);
    }

    static void firstOfEmpty() throws Throwable {
        TreeSet<Integer> s = new TreeSet<>();
        if (A)
            s.add(1);
        p(s.last());
    }

    static class Own {
        public int hashCode() {
            return 1;
        }
    }
    static void lateOwnKey() throws Throwable {
        Map<Object, String> m = new HashMap<>();
        if (A)
            m.put(17, "a");
        m.put(new Own(), "b");
        if (B)
            m.put(1, "c");
        p(m.values());
    }

    static void mutableLateKey() throws Throwable {
        List<Integer> k = new ArrayList<>();
        Set<Object> s = new LinkedHashSet<>();
        if (A)
            s.add("a");
        s.add(k);
        k.add(1);
        p(s.contains(k) + " " + s);
    }

    static void conditionalKey() throws Throwable {
        Map<String, Integer> m = new HashMap<>();
        m.put(A ? "a" : "q", 1);
        m.merge(B ? "a" : "b", 2, Integer::sum);
        p(m);
        p(m.get(A ? "b" : "q"));
    }

    static void weakLoop() throws Throwable {
        Map<Object, Integer> m = new WeakHashMap<>();
        if (A)
            m.put("a", 1);
        m.put("b", 2);
        for (Map.Entry<Object, Integer> e : m.entrySet()) e.setValue(e.getValue() + 1);
        p(m);
    }

    static void tableEntrySet() throws Throwable {
        Map<Integer, String> m = new Hashtable<>(Map.of(1, "a"));
        if (A)
            m.put(1, "b");
        if (B)
            m.remove(1);
        m.putIfAbsent(1, "c");
        p(m.entrySet());
        p(m.size());
    }

    static void nestedMaps() throws Throwable {
        Map<Integer, Map<Integer, String>> m = new HashMap<>();
        for (int x : fill(new ArrayList<>())) m.computeIfAbsent(x % 2, k -> new TreeMap<>()).put(x, "v");
        m.entrySet().removeIf(e -> e.getValue().size() > 3);
        p(m);
    }

    static void joinerEmptyPieces() throws Throwable {
        StringJoiner j = new StringJoiner(",", "<", ">");
        if (A)
            j.add("");
        if (B)
            j.add("");
        p(j.toString().length());
        p(j.length());
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== takeWhile");
            takeWhile();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== entryStreams");
            entryStreams();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== comparatorStream");
            comparatorStream();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== characteristics");
            characteristics();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== splitList");
            splitList();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== viewClear");
            viewClear();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeTwoArguments");
            removeTwoArguments();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== putAllSparse");
            putAllSparse();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeFromHash");
            treeFromHash();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeFromNullKey");
            treeFromNullKey();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== mixedKeys");
            mixedKeys();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== decimalKeys");
            decimalKeys();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== comparatorOption");
            comparatorOption();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== comparatorFlips");
            comparatorFlips();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== firstOfEmpty");
            firstOfEmpty();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== lateOwnKey");
            lateOwnKey();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== mutableLateKey");
            mutableLateKey();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== conditionalKey");
            conditionalKey();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== weakLoop");
            weakLoop();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== tableEntrySet");
            tableEntrySet();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== nestedMaps");
            nestedMaps();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== joinerEmptyPieces");
            joinerEmptyPieces();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
