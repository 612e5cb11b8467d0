// runs: 1
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class OptionalLists {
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

    static void subListOps() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2, 3)));
        List<Integer> s = l.subList(1, 3);
        s.clear();
        p(l);
        p(l.subList(0, l.size() / 2));
    }

    static void iteratorRemoveTwice() throws Throwable {
        List<Integer> l = fill(new LinkedList<>(List.of(1)));
        Iterator<Integer> i = l.iterator();
        i.next();
        i.remove();
        if (A)
            i.remove();
        p(l);
    }

    static void removeThenDissolve() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2)));
        Iterator<Integer> i = l.iterator();
        i.next();
        i.next();
        i.remove();
        p(l.indexOf(7));
        try {
            i.remove();
        } catch (IllegalStateException e) {
            p("none");
        }
        i.forEachRemaining(x -> p(x));
        p(l);
    }

    static void removeIfThrows() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        try {
            l.removeIf(x -> 10 / (x - 21) < 0);
        } catch (ArithmeticException e) {
            p("threw");
        }
        p(l);
    }

    static void removeAllThrows() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        if (A)
            l.add(null);
        l.add(7);
        try {
            l.removeAll(Set.of(7, 14));
        } catch (NullPointerException e) {
            p("threw");
        }
        p(l);
    }

    static void retainSparse() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(5, 40)));
        Set<Integer> s = fill(new TreeSet<>());
        s.remove(7);
        p(l.retainAll(s));
        p(l);
    }

    static void toArrayReused() throws Throwable {
        Integer[] a = new Integer[6];
        Arrays.fill(a, -1);
        Integer[] r = fill(new ArrayDeque<>()).toArray(a);
        p(r == a);
        p(Arrays.toString(a));
        p(r.length);
    }

    static void hashSetArray() throws Throwable {
        p(Arrays.toString(fill(new HashSet<>(2)).toArray(Integer[] ::new)));
    }

    static void streamListBad() throws Throwable {
        List<Integer> l = fill(new ArrayList<>()).stream().toList();
        p(l.getClass());
        try {
            p(l.get(5));
        } catch (RuntimeException e) {
            p(e);
        }
        p(l.contains(null));
        p(List.copyOf(l).size());
    }

    static void secondLastRemoval() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        for (Integer x : l)
            if (x == 17)
                l.remove(x);
        p(l);
    }

    static void emptyAddAll() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1)));
        Iterator<Integer> i = l.iterator();
        if (A)
            l.addAll(List.of());
        p(i.next());
    }

    static void oldIterator() throws Throwable {
        List<Integer> l = new LinkedList<>(List.of(1, 2, 3));
        Iterator<Integer> i = l.iterator();
        i.next();
        if (A)
            l.add(4);
        p(i.next());
        i.remove();
        p(l);
    }

    static void oldSubList() throws Throwable {
        List<Integer> l = new ArrayList<>(List.of(1, 2, 3));
        List<Integer> s = l.subList(0, 2);
        if (A)
            l.add(4);
        p(s);
    }

    static void listClone() throws Throwable {
        ArrayList<Integer> l = fill(new ArrayList<>());
        Object c = l.clone();
        l.add(99);
        p(c);
        p(l.equals(c));
        p(l.lastIndexOf(99));
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== subListOps");
            subListOps();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== iteratorRemoveTwice");
            iteratorRemoveTwice();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeThenDissolve");
            removeThenDissolve();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeIfThrows");
            removeIfThrows();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeAllThrows");
            removeAllThrows();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== retainSparse");
            retainSparse();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== toArrayReused");
            toArrayReused();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== hashSetArray");
            hashSetArray();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== streamListBad");
            streamListBad();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== secondLastRemoval");
            secondLastRemoval();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== emptyAddAll");
            emptyAddAll();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== oldIterator");
            oldIterator();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== oldSubList");
            oldSubList();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== listClone");
            listClone();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
