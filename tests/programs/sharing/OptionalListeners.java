// A list of listeners that options register, and that changes while it is walked.
// runs: 1
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;

public class OptionalListeners {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");
    @Conditional
    static boolean D = Boolean.getBoolean("D");

    interface Listener {
        void hear(int number);
    }

    static class Counter implements Listener {
        int sum;

        @Override
        public void hear(int number) {
            sum += number;
        }
    }

    public static void main(String[] args) {
        List<Listener> listeners = new ArrayList<>();
        Counter counter = new Counter();
        List<String> heard = new ArrayList<>();
        if (A)
            listeners.add(counter);
        if (B)
            listeners.add(number -> heard.add(number + " at " + counter.sum));
        listeners.add(number -> counter.sum *= 2);
        if (C)
            listeners.add(0, counter);
        if (D) {
            listeners.add(number -> {
                if (number == 3)
                    listeners.remove(counter);
            });
        }
        for (int number = 0; number < 6; number++) {
            try {
                for (Listener listener : listeners)
                    listener.hear(number);
            } catch (ConcurrentModificationException e) {
                heard.add("changed");
            }
        }
        listeners.subList(0, 1).forEach(listener -> listener.hear(9));
        System.out.println(heard + " " + counter.sum + " " + listeners.size() + " " + listeners.indexOf(counter));
    }
}
