// runs: 1
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;

public class OptionalIterators {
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

    static void stackLike() throws Throwable {
        Deque<Integer> d = fill(new ArrayDeque<>());
        d.push(1);
        if (A)
            d.pop();
        d.push(2);
        p(d.pop() + " " + d.peekLast());
        while (d.size() > 2) d.removeLast();
        p(d);
    }

    static void drainLoop() throws Throwable {
        Queue<Integer> q = fill(new LinkedList<>());
        int sum = 0;
        for (int i = 0; i < 3 && !q.isEmpty(); i++) sum += q.remove();
        p(sum + " " + q);
    }

    static void removeDuringRemaining() throws Throwable {
        List<Integer> l = fill(new LinkedList<>(List.of(1, 2)));
        Iterator<Integer> i = l.iterator();
        i.forEachRemaining(x -> {
            p(x);
            if (A && x == 1)
                l.add(3);
        });
    }

    static void removeAfterRemaining() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1)));
        Iterator<Integer> i = l.iterator();
        i.forEachRemaining(x -> {});
        i.remove();
        p(l);
    }

    static void staleRemaining() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1)));
        Iterator<Integer> i = l.iterator();
        while (i.hasNext()) i.next();
        if (A)
            l.remove(Integer.valueOf(1));
        i.forEachRemaining(x -> p(x));
        p("done");
    }

    static void staleRemainingLinked() throws Throwable {
        List<Integer> l = fill(new LinkedList<>(List.of(1)));
        Iterator<Integer> i = l.iterator();
        while (i.hasNext()) i.next();
        if (A)
            l.remove(Integer.valueOf(1));
        i.forEachRemaining(x -> p(x));
        p("done");
    }

    static void iteratorInBranch() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1)));
        Iterator<Integer> i = A ? l.iterator() : List.of(5).iterator();
        if (B)
            l.add(2);
        p(i.next());
    }

    static void sortKeepsIterator() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1)));
        Iterator<Integer> i = l.iterator();
        if (A)
            l.sort(null);
        p(i.next());
    }

    static void removeNothing() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1)));
        Iterator<Integer> i = l.iterator();
        l.removeIf(x -> x > 90);
        l.remove(Integer.valueOf(77));
        l.removeAll(List.of(78));
        p(i.next());
    }

    static void clearEmpty() throws Throwable {
        List<Integer> l = new ArrayList<>();
        if (A)
            l.add(1);
        l.remove(Integer.valueOf(1));
        Iterator<Integer> i = l.iterator();
        if (B)
            l.clear();
        i.next();
    }

    static void arrayOfTexts() throws Throwable {
        List<String> l = new ArrayList<>();
        StringBuilder b = new StringBuilder();
        for (int x : fill(new ArrayList<>())) b.append(x);
        if (A)
            l.add(b.toString());
        l.add("z");
        p(l.toArray(new String[0])[0]);
    }

    static void toListNulls() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        l.add(null);
        p(l.stream().toList().lastIndexOf(null));
        p(l.stream().filter(x -> x != null).collect(Collectors.toUnmodifiableList()).size());
    }

    static void toListSub() throws Throwable {
        List<Integer> l = fill(new ArrayList<>(List.of(1, 2))).stream().toList();
        p(l.subList(1, 2));
        p(l.hashCode());
        p(List.copyOf(l) == l);
    }

    static void flatMapped() throws Throwable {
        List<List<Integer>> all = new ArrayList<>();
        if (A)
            all.add(fill(new ArrayList<>()));
        all.add(List.of(1));
        p(all.stream().flatMap(List::stream).limit(3).toList());
    }

    static void peekCount() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        int[] n = {0};
        p(l.stream().peek(x -> n[0]++).count());
        p(n[0]);
        p(l.stream().peek(x -> n[0]++).sorted().count());
        p(n[0]);
    }

    static void sortedSkip() throws Throwable {
        int[] n = {0};
        p(fill(new TreeSet<>()).stream().peek(x -> n[0]++).sorted().findFirst());
        p(n[0]);
    }

    static void toListPeeks() throws Throwable {
        int[] n = {0};
        p(fill(new LinkedList<>()).stream().peek(x -> n[0]++).skip(1).toList());
        p(n[0]);
    }

    static void copyThenChange() throws Throwable {
        List<Integer> l = fill(new ArrayList<>());
        List<Integer> c = new LinkedList<>(l);
        if (A)
            l.clear();
        c.remove(Integer.valueOf(7));
        p(l + " " + c);
    }

    static void chosenList() throws Throwable {
        List<Integer> x = fill(new ArrayList<>());
        List<Integer> y = new LinkedList<>(List.of(3));
        List<Integer> l = A ? x : y;
        l.add(4);
        for (Iterator<Integer> i = l.iterator(); i.hasNext();)
            if (i.next() % 2 == 1)
                i.remove();
        p(x + " " + y);
    }

    static void madeInBranch() throws Throwable {
        List<Integer> l = null;
        if (A) {
            l = fill(new ArrayList<>());
            l.add(1);
        }
        if (l != null) {
            if (B)
                l.removeIf(x -> x < 8);
            p(l.indexOf(14));
            p(l);
        }
    }

    static void shuffled() throws Throwable {
        List<Integer> l = new ArrayList<>(List.of(1, 2, 3));
        if (A)
            l.add(4);
        Collections.shuffle(l, new Random(1));
        Collections.rotate(l, 1);
        Collections.swap(l, 0, 1);
        p(l);
    }

    static void synchronizedWrapper() throws Throwable {
        List<Integer> l = Collections.synchronizedList(new ArrayList<>());
        if (A)
            l.add(1);
        l.add(2);
        l.removeIf(x -> B && x == 2);
        l.forEach(x -> p(x));
        p(Arrays.toString(l.toArray()));
    }

    static class Doubling extends ArrayList<Integer> {
        public boolean add(Integer x) {
            return super.add(x * 2);
        }
    }
    static void ownList() throws Throwable {
        List<Integer> s = new ArrayList<>(List.of(1));
        if (A)
            s.add(2);
        List<Integer> l = new Doubling();
        l.addAll(s);
        if (B)
            l.add(5);
        p(l);
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== stackLike");
            stackLike();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== drainLoop");
            drainLoop();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeDuringRemaining");
            removeDuringRemaining();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeAfterRemaining");
            removeAfterRemaining();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== staleRemaining");
            staleRemaining();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== staleRemainingLinked");
            staleRemainingLinked();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== iteratorInBranch");
            iteratorInBranch();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sortKeepsIterator");
            sortKeepsIterator();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== removeNothing");
            removeNothing();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== clearEmpty");
            clearEmpty();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== arrayOfTexts");
            arrayOfTexts();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== toListNulls");
            toListNulls();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== toListSub");
            toListSub();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== flatMapped");
            flatMapped();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== peekCount");
            peekCount();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sortedSkip");
            sortedSkip();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== toListPeeks");
            toListPeeks();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== copyThenChange");
            copyThenChange();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== chosenList");
            chosenList();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== madeInBranch");
            madeInBranch();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== shuffled");
            shuffled();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== synchronizedWrapper");
            synchronizedWrapper();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== ownList");
            ownList();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
