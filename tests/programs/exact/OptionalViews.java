// runs: 1
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

public class OptionalViews {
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

    static void peekEnds() throws Throwable {
        LinkedList<Integer> l = fill(new LinkedList<>());
        p(l.peekLast() + " " + l.pollFirst());
        l.offerFirst(null);
        p(l.peek());
        p(l.poll());
        p(l.getFirst());
    }

    static void removeByIndexOrValue() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(2, 1, 0)));
        l.remove(0);
        l.remove((Integer) 0);
        p(l);
    }

    static void duplicates() throws Throwable {
        List<String> l = new LinkedList<>();
        if (A)
            l.add("x");
        l.add("y");
        l.add("x");
        l.remove("x");
        if (B)
            l.remove("x");
        p(l);
    }

    static void retainEmpty() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        p(l.retainAll(Collections.emptySet()));
        p(l.isEmpty());
        Deque<Integer> d = fill(new ArrayDeque<>());
        p(d.removeAll(new HashSet<>(d)));
        p(d);
    }

    static void removeAllSelf() throws Throwable {
        List<Integer> l = new ArrayList<>(List.of(1));
        if (A)
            l.add(2);
        p(l.removeAll(l));
        p(l);
    }

    static void removeAllOwnSub() throws Throwable {
        List<Integer> l = new ArrayList<>(List.of(1, 2, 1));
        if (A)
            l.add(2);
        p(l.removeAll(new ArrayList<>(l.subList(0, 1))));
        p(l);
    }

    static void arrayOfOne() throws Throwable {
        Set<Integer> s = fill(new TreeSet<>());
        Object[] a = s.toArray(new Object[1]);
        p(a.length + " " + a[0]);
    }

    static void arrayClass() throws Throwable {
        p(fill(new LinkedList<>()).toArray().getClass());
        p(fill(new HashSet<>()).toArray(new Number[0]).getClass());
    }

    static void subListOfLinked() throws Throwable {
        List<Integer> l = fill(new LinkedList<>(List.of(1, 2)));
        List<Integer> s = l.subList(1, l.size());
        s.add(0, 5);
        p(s);
        p(l.size());
    }

    static void subListSorted() throws Throwable {
        List<Integer> l = new ArrayList<>(List.of(3, 2, 1));
        if (A)
            l.add(0);
        l.subList(1, l.size()).sort(null);
        p(l);
    }

    static void subListTooLong() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        try {
            p(l.subList(0, 5));
        } catch (IndexOutOfBoundsException e) {
            p(e.getMessage());
        }
    }

    static void listHashCodes() throws Throwable {
        List<Integer> l = new ArrayList<>();
        List<Integer> k = new LinkedList<>();
        if (A)
            l.add(1);
        if (B)
            k.add(1);
        p(l.equals(k) + " " + k.equals(l) + " " + l.hashCode());
    }

    static void enumerated() throws Throwable {
        Enumeration<Integer> e = Collections.enumeration(fill(new ArrayList<>()));
        p(Collections.list(e));
    }

    static void copyOfSet() throws Throwable {
        p(new TreeSet<>(Set.copyOf(fill(new TreeSet<>()).headSet(8))));
    }

    static void intStreams() throws Throwable {
        p(fill(new ArrayList<>()).stream().mapToInt(x -> x).max());
        p(Arrays.toString(fill(new ArrayDeque<>()).stream().mapToInt(x -> x).limit(2).toArray()));
    }

    static void collectToDeque() throws Throwable {
        Deque<Integer> d = fill(new ArrayList<>()).stream().collect(Collectors.toCollection(ArrayDeque::new));
        p(d.peekLast());
    }

    static void streamIteratorLeft() throws Throwable {
        Iterator<Integer> i = fill(new ArrayList<>(List.of(1))).stream().map(x -> x + 1).iterator();
        i.next();
        i.forEachRemaining(x -> p(x));
    }

    static void spliteratorDone() throws Throwable {
        Spliterator<Integer> s = fill(new ArrayList<>()).spliterator();
        s.forEachRemaining(x -> {});
        p(s.tryAdvance(x -> p(x)));
        p(s.estimateSize());
    }

    static void breakAndResume() throws Throwable {
        Iterator<Integer> i = fill(new HashSet<>()).iterator();
        while (i.hasNext())
            if (i.next() > 6)
                break;
        while (i.hasNext()) p(i.next());
    }

    static void pairedIterators() throws Throwable {
        Iterator<Integer> a = fill(new ArrayList<>()).iterator();
        Iterator<Integer> b = fill(new TreeSet<>()).iterator();
        while (a.hasNext() && b.hasNext()) p(a.next() - b.next());
    }

    static void asLifo() throws Throwable {
        Queue<Integer> q = Collections.asLifoQueue(new ArrayDeque<>());
        if (A)
            q.add(1);
        q.add(2);
        if (B)
            q.add(3);
        p(q.remove() + " " + q);
    }

    static void checkedList() throws Throwable {
        List<Object> l = Collections.checkedList(new ArrayList<>(), Object.class);
        if (A)
            l.add(1);
        l.addAll(List.of(2));
        p(l);
    }

    static void addAllVarargs() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        if (A)
            Collections.addAll(l, 1, 2);
        Set<Integer> s = new LinkedHashSet<>();
        s.addAll(l);
        p(s);
    }

    static void treeAddAllSorted() throws Throwable {
        TreeSet<Integer> s = new TreeSet<>(Comparator.reverseOrder());
        if (A)
            s.addAll(fill(new TreeSet<>()));
        p(s.isEmpty() ? null : s.first());
    }

    static void getOrDefaultNull() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>());
        if (A)
            m.put(7, null);
        p(m.getOrDefault(7, "d") + m.putIfAbsent(7, "p") + m.get(7));
    }

    static void computeIfPresentNull() throws Throwable {
        Map<Integer, String> m = new LinkedHashMap<>();
        if (A)
            m.put(1, null);
        p(m.computeIfPresent(1, (k, v) -> "x"));
        p(m);
        p(m.compute(1, (k, v) -> null));
        p(m);
    }

    static void weakComputeNull() throws Throwable {
        Map<Integer, String> m = new WeakHashMap<>();
        if (A)
            m.put(1, null);
        p(m.compute(1, (k, v) -> null));
        p(m.containsKey(1));
        p(m.merge(1, "a", (a, b) -> b));
    }

    static void treeComputeIncomparable() throws Throwable {
        Map<Object, String> m = new TreeMap<>();
        if (A)
            m.put(1, "a");
        m.clear();
        p(m.computeIfAbsent(new Object(), k -> null));
    }

    static void treeComputeSelfCompare() throws Throwable {
        int[] n = {0};
        Map<Integer, String> m = new TreeMap<>((a, b) -> a - b);
        if (A)
            m.computeIfAbsent(1, k -> null);
        p(m.merge(2, "b", String::concat));
        p(m);
    }

    static void concurrentCompute() throws Throwable {
        Map<Integer, Integer> m = new ConcurrentHashMap<>();
        if (A)
            m.put(1, 1);
        m.compute(1, (k, v) -> v == null ? 0 : null);
        m.merge(17, 1, Integer::sum);
        if (B)
            m.computeIfPresent(17, (k, v) -> v + 1);
        p(m);
    }

    static void entrySetArray() throws Throwable {
        Map<Integer, String> m = new LinkedHashMap<>();
        if (A)
            m.put(1, "a");
        m.put(2, "b");
        Object[] e = m.entrySet().toArray();
        m.put(2, "c");
        p(Arrays.toString(e));
        p(e[0].getClass());
    }

    static void treeEntryClass() throws Throwable {
        Map<Integer, String> m = new TreeMap<>();
        if (A)
            m.put(1, "a");
        m.put(2, "b");
        Map.Entry<Integer, String> e = m.entrySet().iterator().next();
        p(e.getClass() + " " + e.hashCode() + " " + e.equals(Map.entry(1, "a")));
    }

    static void keysThenValues() throws Throwable {
        Map<Integer, String> m = fillMap(new HashMap<>(4));
        Iterator<String> v = m.values().iterator();
        for (Integer k : m.keySet()) p(k + v.next());
    }

    static void shrinkNever() throws Throwable {
        Map<Integer, String> m = new HashMap<>();
        for (int i = 0; i < 13; i++)
            if (i < 12 || A)
                m.put(i, "v");
        m.clear();
        m.put(16, "a");
        m.put(1, "b");
        p(m);
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== peekEnds");
            peekEnds();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeByIndexOrValue");
            removeByIndexOrValue();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== duplicates");
            duplicates();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== retainEmpty");
            retainEmpty();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeAllSelf");
            removeAllSelf();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeAllOwnSub");
            removeAllOwnSub();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== arrayOfOne");
            arrayOfOne();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== arrayClass");
            arrayClass();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== subListOfLinked");
            subListOfLinked();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== subListSorted");
            subListSorted();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== subListTooLong");
            subListTooLong();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== listHashCodes");
            listHashCodes();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== enumerated");
            enumerated();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== copyOfSet");
            copyOfSet();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== intStreams");
            intStreams();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== collectToDeque");
            collectToDeque();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== streamIteratorLeft");
            streamIteratorLeft();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== spliteratorDone");
            spliteratorDone();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== breakAndResume");
            breakAndResume();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== pairedIterators");
            pairedIterators();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== asLifo");
            asLifo();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== checkedList");
            checkedList();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== addAllVarargs");
            addAllVarargs();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeAddAllSorted");
            treeAddAllSorted();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== getOrDefaultNull");
            getOrDefaultNull();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== computeIfPresentNull");
            computeIfPresentNull();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== weakComputeNull");
            weakComputeNull();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeComputeIncomparable");
            treeComputeIncomparable();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeComputeSelfCompare");
            treeComputeSelfCompare();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== concurrentCompute");
            concurrentCompute();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== entrySetArray");
            entrySetArray();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeEntryClass");
            treeEntryClass();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== keysThenValues");
            keysThenValues();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== shrinkNever");
            shrinkNever();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
