// runs: 1
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

public class OptionalListEdges {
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

    static void indexedLoop() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        for (int i = l.size() - 1; i >= 0; i--)
            if (l.get(i) % 2 == 0)
                l.remove(i);
        p(l);
    }

    static void listIteratorEdits() throws Throwable {
        List<Integer> l = fill(new LinkedList<>());
        for (ListIterator<Integer> i = l.listIterator(); i.hasNext();) {
            int x = i.next();
            if (x == 7)
                i.add(8);
            else if (x == 14)
                i.set(0);
        }
        p(l);
    }

    static void castIterator() throws Throwable {
        List<Integer> l = fill(new LinkedList<>(List.of(1, 2)));
        ListIterator<Integer> i = (ListIterator<Integer>) l.iterator();
        i.next();
        p(i.nextIndex());
        p(i.previous());
        i.remove();
        p(l);
    }

    static void setDuringLoop() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2)));
        for (int x : l) {
            l.set(1, 9);
            p(x);
        }
    }

    static void setDuringForEach() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2)));
        l.forEach(x -> {
            l.set(1, 9);
            p(x);
        });
    }

    static void twoIterators() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2)));
        Iterator<Integer> a = l.iterator();
        Iterator<Integer> b = l.iterator();
        a.next();
        if (A)
            a.remove();
        p(a.next());
        p(b.next());
    }

    static void nestedLoops() throws Throwable {
        Set<Integer> s = fill(new TreeSet<>());
        int n = 0;
        for (int x : s)
            for (int y : s)
                if (x + y == 21)
                    n++;
        p(n);
    }

    static void clearInLoop() throws Throwable {
        Set<Integer> s = fill(new HashSet<>());
        for (int x : s) {
            p(x);
            if (A)
                s.clear();
        }
    }

    static void conditionalElements() throws Throwable {
        List<Object> l = new ArrayList<>();
        l.add(A ? "a" : 1);
        if (B)
            l.add(A ? null : 2L);
        p(l.remove("a"));
        p(l.contains(null));
        p(l.removeIf(Objects::isNull));
        p(Arrays.asList(l.toArray()));
    }

    static void selfContaining() throws Throwable {
        List<Object> l = new ArrayList<>();
        if (A)
            l.add(l);
        l.add(1);
        p(l);
        Map<String, Object> m = new HashMap<>();
        if (B)
            m.put("k", m);
        p(m);
    }

    static void addItself() throws Throwable {
        List<Integer> l = new ArrayList<>(List.of(1));
        if (A)
            l.add(2);
        if (B)
            l.addAll(l);
        l.addAll(Collections.unmodifiableList(l));
        p(l);
    }

    static void addAllAt() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1)));
        l.addAll(1, List.of(8, 9));
        l.add(0, 4);
        p(l);
    }

    static void dequeNull() throws Throwable {
        Deque<Integer> d = new ArrayDeque<>();
        List<Integer> l = new ArrayList<>(List.of(1));
        if (A)
            l.add(null);
        l.add(2);
        try {
            d.addAll(l);
        } catch (NullPointerException e) {
            p("null");
        }
        p(d);
    }

    static void dequeGrowsAfter() throws Throwable {
        Deque<Integer> d = fill(new ArrayDeque<>());
        p(d.removeFirstOccurrence(14));
        for (int i = 0; i < 3; i++) {
            d.addFirst(-i);
            d.addLast(i);
        }
        p(d.pollLast());
        p(d.size());
        p(d);
    }

    static void removeAllOwnKeys() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>());
        List<Integer> l = new ArrayList<>(List.of(0, 7, 1));
        l.removeAll(m.keySet());
        p(l);
        m.keySet().removeAll(List.of(7, 14));
        p(m);
    }

    static void unmodifiableOps() throws Throwable {
        List<Integer> l = fill(new ArrayList<>()).stream().toList();
        try {
            l.removeIf(x -> false);
        } catch (UnsupportedOperationException e) {
            p("no");
        }
        try {
            l.sort(null);
        } catch (UnsupportedOperationException e) {
            p("no");
        }
        p(l.stream().mapToInt(x -> x).sum());
        p(l.indexOf(7));
        p(l.equals(new ArrayList<>(l)));
    }

    static void grouping() throws Throwable {
        p(fill(new ArrayList<>())
                        .stream()
                        .collect(Collectors.groupingBy(x -> x % 3, TreeMap::new, Collectors.counting())));
        p(fill(new ArrayList<>()).stream().collect(Collectors.toMap(x -> x % 4, x -> 1, Integer::sum)));
    }

    static void streamArray() throws Throwable {
        p(Arrays.toString(fill(new LinkedHashSet<>()).stream().filter(x -> x > 4).toArray()));
        p(fill(new ArrayList<>()).stream().sorted().distinct().findFirst());
    }

    static void streamChanges() throws Throwable {
        List<Integer> l = fill(new LinkedList<>());
        Spliterator<Integer> s = l.spliterator();
        p(s.estimateSize());
        s.tryAdvance(x -> p(x));
        p(s.estimateSize());
        s.forEachRemaining(x -> p(x));
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== indexedLoop");
            indexedLoop();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== listIteratorEdits");
            listIteratorEdits();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== castIterator");
            castIterator();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== setDuringLoop");
            setDuringLoop();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== setDuringForEach");
            setDuringForEach();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== twoIterators");
            twoIterators();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== nestedLoops");
            nestedLoops();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== clearInLoop");
            clearInLoop();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== conditionalElements");
            conditionalElements();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== selfContaining");
            selfContaining();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== addItself");
            addItself();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== addAllAt");
            addAllAt();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dequeNull");
            dequeNull();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dequeGrowsAfter");
            dequeGrowsAfter();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeAllOwnKeys");
            removeAllOwnKeys();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== unmodifiableOps");
            unmodifiableOps();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== grouping");
            grouping();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== streamArray");
            streamArray();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== streamChanges");
            streamChanges();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
