// runs: 1
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

public class OptionalMapEdges {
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

    static void crowdedBucket() throws Throwable {
        Map<Integer, String> m = new HashMap<>();
        for (int i = 0; i < 12; i++)
            if (i < 7 || (i % 2 == 0 ? A : B))
                m.put(i * 64, "v");
        p(m.keySet());
        p(m.containsValue("x"));
        m.put(1, "w");
        p(m.keySet());
    }

    static void treeBucket() throws Throwable {
        Map<Integer, String> m = new HashMap<>(64);
        for (int i = 0; i < 10; i++)
            if (i < 8 || (i % 2 == 0 ? A : B))
                m.put(i * 1024, "v");
        p(m.keySet());
        m.remove(0);
        p(m.keySet());
    }

    static void loadFactor() throws Throwable {
        Map<Integer, String> m = new HashMap<>(2, 4f);
        if (A)
            m.put(3, "a");
        m.put(2, "b");
        if (B)
            m.put(1, "c");
        p(m);
    }

    static void putAllPresizes() throws Throwable {
        Map<Integer, String> m = new HashMap<>();
        if (A)
            m.computeIfAbsent(1, k -> null);
        Map<Integer, String> big = new TreeMap<>();
        for (int i = 0; i < 12; i++) big.put(i * 5, "v");
        m.putAll(big);
        p(m.keySet());
    }

    static void removeNothingFirst() throws Throwable {
        Map<Integer, String> m = new HashMap<>();
        if (A)
            m.put(1, "a");
        if (B)
            m.clear();
        p(m.containsValue("a"));
        Map<Integer, String> big = new TreeMap<>();
        for (int i = 0; i < 12; i++) big.put(i * 5, "v");
        m.putAll(big);
        p(m.keySet());
    }

    static void hashSetCopy() throws Throwable {
        Set<Integer> s = new TreeSet<>(List.of(17, 1));
        if (A)
            s.add(33);
        p(new HashSet<>(s));
        p(new LinkedHashSet<>(s));
        p(new PriorityQueue<>(s));
    }

    static void sortedCopyComparator() throws Throwable {
        TreeMap<Integer, String> m = new TreeMap<>(Comparator.reverseOrder());
        m.put(1, "a");
        if (A)
            m.put(2, "b");
        p(new TreeMap<>(m));
        p(new TreeMap<>((Map<Integer, String>) m));
        p(new TreeSet<>(m.navigableKeySet()));
    }

    static void caseKeys() throws Throwable {
        Map<String, Integer> m = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (A)
            m.put("Key", 1);
        if (B)
            m.put("KEY", 2);
        m.merge("key", 5, Integer::sum);
        p(m);
    }

    static void oldSubMap() throws Throwable {
        TreeMap<Integer, String> m = new TreeMap<>(Map.of(1, "a", 5, "b"));
        SortedMap<Integer, String> h = m.headMap(4);
        if (A)
            m.put(2, "c");
        p(h.size());
        if (B)
            h.put(3, "d");
        p(h);
        p(m);
    }

    static void oldEntry() throws Throwable {
        Map<Integer, String> m = new HashMap<>(Map.of(1, "a"));
        Map.Entry<Integer, String> e = m.entrySet().iterator().next();
        if (A)
            m.put(2, "b");
        if (B)
            m.put(1, "c");
        p(e);
    }

    static void oldTreeEntry() throws Throwable {
        Map<Integer, String> m = new TreeMap<>(Map.of(1, "a"));
        Map.Entry<Integer, String> e = m.entrySet().iterator().next();
        if (B)
            m.put(1, "c");
        p(e);
        p(m.containsValue("c"));
        m.put(1, "d");
        p(e);
    }

    static void concurrentValues() throws Throwable {
        Map<Integer, String> m = new ConcurrentHashMap<>(Map.of(1, "a"));
        if (A)
            m.put(1, "b");
        if (B)
            m.remove(1);
        m.computeIfAbsent(1, k -> "c");
        p(m);
    }

    static void concurrentOldEntry() throws Throwable {
        Map<Integer, String> m = new Hashtable<>(Map.of(1, "a"));
        Map.Entry<Integer, String> e = m.entrySet().iterator().next();
        if (A)
            m.put(1, "b");
        p(e.getValue());
    }

    static void keySetView() throws Throwable {
        Set<Integer> s = ConcurrentHashMap.newKeySet();
        if (A)
            s.add(1);
        s.add(2);
        p(s.size() + " " + s.contains(1) + s);
    }

    static void propertiesDefaults() throws Throwable {
        Properties d = new Properties();
        Properties m = new Properties(d);
        if (A)
            d.setProperty("k", "d");
        if (B)
            m.setProperty("k", "m");
        p(m.getProperty("k"));
        p(m.stringPropertyNames());
    }

    static void setFromMap() throws Throwable {
        Set<Integer> s = Collections.newSetFromMap(new LinkedHashMap<>());
        fill(new ArrayList<>()).forEach(s::add);
        s.remove(7);
        p(s);
    }

    static class Recent extends LinkedHashMap<Integer, String> {
        protected boolean removeEldestEntry(Map.Entry<Integer, String> e) {
            return size() > 2;
        }
    }
    static void ownSubclass() throws Throwable {
        Map<Integer, String> m = new Recent();
        m.put(1, "a");
        if (A)
            m.put(2, "b");
        if (B)
            m.put(3, "c");
        p(m);
    }

    static void sortTies() throws Throwable {
        List<String> l = new ArrayList<>();
        for (int x : fill(new ArrayList<>())) l.add("w" + x);
        l.sort(Comparator.comparing(String::length));
        p(l);
    }

    static void sortThrows() throws Throwable {
        List<Object> l = new ArrayList<>();
        if (A)
            l.add("b");
        if (B)
            l.add(1);
        l.add("a");
        l.sort(null);
        p(l);
    }

    static void joinSparse() throws Throwable {
        List<String> l = new ArrayList<>();
        for (int x : fill(new ArrayList<>())) l.add("w" + x);
        p(String.join("/", l));
        p(l.stream().collect(Collectors.joining(",", "<", ">")).length());
    }

    static void minMaxFrequency() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(7)));
        p(Collections.max(l));
        p(Collections.frequency(l, 7));
        p(Collections.disjoint(l, Set.of(14)));
    }

    static void keptArray() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1)));
        Object[] a = l.toArray();
        a[0] = 5;
        Object[] b = l.toArray();
        p(a == b);
        p(b[0] + " " + a[0]);
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== crowdedBucket");
            crowdedBucket();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeBucket");
            treeBucket();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== loadFactor");
            loadFactor();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== putAllPresizes");
            putAllPresizes();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeNothingFirst");
            removeNothingFirst();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== hashSetCopy");
            hashSetCopy();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sortedCopyComparator");
            sortedCopyComparator();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== caseKeys");
            caseKeys();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== oldSubMap");
            oldSubMap();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== oldEntry");
            oldEntry();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== oldTreeEntry");
            oldTreeEntry();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== concurrentValues");
            concurrentValues();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== concurrentOldEntry");
            concurrentOldEntry();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== keySetView");
            keySetView();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== propertiesDefaults");
            propertiesDefaults();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== setFromMap");
            setFromMap();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== ownSubclass");
            ownSubclass();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sortTies");
            sortTies();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sortThrows");
            sortThrows();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== joinSparse");
            joinSparse();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== minMaxFrequency");
            minMaxFrequency();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== keptArray");
            keptArray();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
