// runs: 1
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedCollection;
import java.util.SequencedMap;
import java.util.TreeSet;

public class SequencedOptionals {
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

    static void firstAndLast() throws Throwable {
        ArrayList<Integer> l = fill(new ArrayList<>());
        l.addFirst(50);
        p(l.getLast());
        p(l.removeFirst());
        p(l.reversed());
        l.clear();
        l.removeLast();
    }

    static void putFirst() throws Throwable {
        LinkedHashMap<Integer, String> m = fillMap(new LinkedHashMap<>());
        m.putFirst(7, "f");
        if (A)
            m.putLast(0, "l");
        p(m);
        p(m.firstEntry());
        p(m.reversed().keySet());
    }

    static void setAddFirst() throws Throwable {
        LinkedHashSet<Integer> s = new LinkedHashSet<>(List.of(1, 2));
        if (A)
            s.addFirst(2);
        if (B)
            s.add(3);
        s.addFirst(4);
        p(s);
        p(s.reversed());
        p(s.getLast());
    }

    static void reversedValues() throws Throwable {
        LinkedHashMap<Integer, String> m = new LinkedHashMap<>(Map.of(1, "a"));
        SequencedCollection<String> v = m.sequencedValues().reversed();
        SequencedMap<Integer, String> r = m.reversed();
        if (A)
            m.put(2, "b");
        p(Arrays.toString(v.toArray()));
        if (B)
            r.put(3, "c");
        p(r);
    }

    static void treeEnds() throws Throwable {
        TreeSet<Integer> s = fill(new TreeSet<>(List.of(9)));
        p(s.getFirst() + " " + s.getLast());
        s.removeLast();
        p(s.reversed());
    }

    static void dequeReversed() throws Throwable {
        Deque<Integer> d = fill(new ArrayDeque<>());
        d.reversed().addFirst(1);
        p(d);
        p(fill(new ArrayList<>()).stream().toList().reversed());
    }

    static void sizedMaps() throws Throwable {
        Map<Integer, String> m = fillMap(HashMap.newHashMap(3));
        p(m);
        p(Arrays.toString(m.values().toArray(new String[0])));
    }

    static void repeats() throws Throwable {
        StringBuilder b = new StringBuilder("a");
        if (A)
            b.repeat("xy", 2);
        if (B)
            b.repeat('c', 2);
        p(b);
        p(b.chars().count());
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== firstAndLast");
            firstAndLast();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== putFirst");
            putFirst();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== setAddFirst");
            setAddFirst();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== reversedValues");
            reversedValues();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== treeEnds");
            treeEnds();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dequeReversed");
            dequeReversed();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sizedMaps");
            sizedMaps();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== repeats");
            repeats();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
