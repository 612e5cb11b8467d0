// runs: 1
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

public class StaleIterators {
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

    static void staleHasNextLinked() throws Throwable {
        List<Integer> l = fill(new LinkedList<>(List.of(1, 2)));
        Iterator<Integer> i = l.iterator();
        i.next();
        i.next();
        if (A)
            l.clear();
        p(i.hasNext());
    }

    static void staleRemoveLinked() throws Throwable {
        List<Integer> l = fill(new LinkedList<>(List.of(1)));
        Iterator<Integer> i = l.iterator();
        if (A)
            l.add(2);
        i.remove();
    }

    static void staleRemoveArray() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1)));
        Iterator<Integer> i = l.iterator();
        if (B)
            i.next();
        if (A)
            l.add(2);
        i.remove();
        p(l);
    }

    static void staleSetAtEnd() throws Throwable {
        Set<Integer> s = new HashSet<>();
        if (B)
            s.add(1);
        Iterator<Integer> i = s.iterator();
        if (A)
            s.add(2);
        i.next();
    }

    static void staleTreeAtEnd() throws Throwable {
        Set<Integer> s = new TreeSet<>();
        if (B)
            s.add(1);
        Iterator<Integer> i = s.iterator();
        if (A)
            s.add(2);
        i.next();
    }

    static void staleLinkedSet() throws Throwable {
        Set<Integer> s = new LinkedHashSet<>();
        if (B)
            s.add(1);
        s.add(3);
        Iterator<Integer> i = s.iterator();
        i.next();
        if (A)
            s.remove(3);
        p(i.hasNext());
        i.forEachRemaining(x -> p(x));
    }

    static void staleAfterDissolve() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2)));
        Iterator<Integer> i = l.iterator();
        i.next();
        if (A)
            l.add(0, 5);
        p(i.hasNext());
        p(i.next());
    }

    static void staleAfterCatchUp() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2, 3)));
        Iterator<Integer> i = l.iterator();
        l.set(0, 4);
        p(i.next());
        if (A)
            i.remove();
        if (B)
            l.add(5);
        p(i.next());
    }

    static void catchUpInPart() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2, 3)));
        Iterator<Integer> i = l.iterator();
        i.next();
        l.set(0, 4);
        if (A)
            i.remove();
        p(i.next());
        if (B)
            i.remove();
        p(l);
    }

    static void removeInForEachRemaining() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2)));
        Iterator<Integer> i = l.iterator();
        i.next();
        if (A)
            i.remove();
        i.forEachRemaining(x -> p(x));
        p(l);
    }

    static void dequeIteratorRemove() throws Throwable {
        Deque<Integer> d = fill(new ArrayDeque<>(List.of(1)));
        for (Iterator<Integer> i = d.iterator(); i.hasNext();)
            if (i.next() < 8)
                i.remove();
        d.addFirst(2);
        p(d);
    }

    static void nullActions() throws Throwable {
        List<Integer> l = new ArrayList<>();
        if (A)
            l.add(1);
        try {
            l.forEach(null);
        } catch (NullPointerException e) {
            p("a");
        }
        try {
            l.removeIf(null);
        } catch (NullPointerException e) {
            p("b");
        }
        try {
            l.addAll(null);
        } catch (NullPointerException e) {
            p("c");
        }
        l.toArray((Object[]) null);
    }

    static void actionThrows() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        try {
            l.forEach(x -> p(14 / (x - 14)));
        } catch (ArithmeticException e) {
            p("stop");
        }
        p(l.size());
    }

    static void conditionalPredicate() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        Predicate<Integer> t = A ? x -> x < 8 : x -> x > 8;
        p(l.removeIf(t));
        p(l);
    }

    static void countingPredicate() throws Throwable {
        Deque<Integer> d = fill(new ArrayDeque<>());
        int[] n = {0};
        d.removeIf(x -> n[0]++ % 2 == 0);
        p(d + " " + n[0]);
    }

    static void predicateSeesSize() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        l.removeIf(x -> x > l.size());
        List<Integer> k = fill(new LinkedList<>());
        k.removeIf(x -> x > k.size());
        p(l + " " + k);
    }

    static class Any {
        public boolean equals(Object o) {
            return A;
        }
        public int hashCode() {
            return 0;
        }
    }
    static void containsOwnEquals() throws Throwable {
        List<Object> l = new ArrayList<>();
        if (B)
            l.add("x");
        l.add("y");
        p(l.contains(new Any()));
        p(l.remove(new Any()));
        p(l);
    }

    static class Wild {
        public boolean equals(Object o) {
            return "x".equals(o);
        }
        public int hashCode() {
            return 0;
        }
    }
    static void retainOwnEquals() throws Throwable {
        List<Object> l = new ArrayList<>();
        if (B)
            l.add(new Wild());
        l.add("y");
        l.retainAll(new ArrayList<>(List.of("x")));
        p(l.size());
    }

    static void badIndexMessages() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        try {
            l.get(4);
        } catch (IndexOutOfBoundsException e) {
            p(e.getMessage());
        }
        try {
            fill(new LinkedList<>()).get(-1);
        } catch (IndexOutOfBoundsException e) {
            p(e.getMessage());
        }
    }

    static void ensureCapacity() throws Throwable {
        ArrayList<Integer> l = new ArrayList<>();
        if (A)
            l.add(1);
        l.trimToSize();
        l.ensureCapacity(4);
        l.add(2);
        if (B)
            l.add(3);
        p(l);
    }

    static void emptyAfterAll() throws Throwable {
        List<Integer> l = new ArrayList<>();
        if (A)
            l.add(1);
        l.clear();
        p(l.indexOf(1));
        l.add(2);
        if (B)
            l.add(3);
        p(l);
    }

    static void replaceAllList() throws Throwable {
        List<Integer> l = fill(new LinkedList<>());
        l.replaceAll(x -> x + 1);
        p(l);
        List<Integer> k = fill(new ArrayList<>());
        k.replaceAll(x -> - x);
        p(k);
    }

    static void linkedSort() throws Throwable {
        List<Integer> l = fill(new LinkedList<>());
        l.sort(Comparator.reverseOrder());
        l.add(4);
        p(l);
        p(l.indexOf(7));
    }

    static void binarySearch() throws Throwable {
        List<Integer> l = new ArrayList<>(fill(new TreeSet<>()));
        p(Collections.binarySearch(l, 12));
    }

    static void partitioned() throws Throwable {
        p(fill(new ArrayDeque<>()).stream().collect(Collectors.partitioningBy(x -> x > 9)));
        p(fill(new ArrayList<>()).stream().reduce((a, b) -> a * 2 + b).isPresent());
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== staleHasNextLinked");
            staleHasNextLinked();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== staleRemoveLinked");
            staleRemoveLinked();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== staleRemoveArray");
            staleRemoveArray();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== staleSetAtEnd");
            staleSetAtEnd();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== staleTreeAtEnd");
            staleTreeAtEnd();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== staleLinkedSet");
            staleLinkedSet();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== staleAfterDissolve");
            staleAfterDissolve();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== staleAfterCatchUp");
            staleAfterCatchUp();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== catchUpInPart");
            catchUpInPart();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeInForEachRemaining");
            removeInForEachRemaining();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dequeIteratorRemove");
            dequeIteratorRemove();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== nullActions");
            nullActions();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== actionThrows");
            actionThrows();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== conditionalPredicate");
            conditionalPredicate();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== countingPredicate");
            countingPredicate();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== predicateSeesSize");
            predicateSeesSize();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== containsOwnEquals");
            containsOwnEquals();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== retainOwnEquals");
            retainOwnEquals();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== badIndexMessages");
            badIndexMessages();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== ensureCapacity");
            ensureCapacity();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== emptyAfterAll");
            emptyAfterAll();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== replaceAllList");
            replaceAllList();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== linkedSort");
            linkedSort();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== binarySearch");
            binarySearch();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== partitioned");
            partitioned();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
