// Options register listeners, and each reading goes to all that are there.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class SensorBus {
    @Conditional
    static boolean EXTREMES = Boolean.getBoolean("EXTREMES");
    @Conditional
    static boolean ALARMS = Boolean.getBoolean("ALARMS");
    @Conditional
    static boolean HISTOGRAM = Boolean.getBoolean("HISTOGRAM");
    @Conditional
    static boolean RECENT = Boolean.getBoolean("RECENT");
    @Conditional
    static boolean MEAN = Boolean.getBoolean("MEAN");

    record Reading(String sensor, int value) {
    }

    interface Listener {
        void hear(Reading reading);
    }

    static class Extremes implements Listener {
        int lowest = Integer.MAX_VALUE;
        int highest;

        @Override
        public void hear(Reading reading) {
            lowest = Math.min(lowest, reading.value());
            highest = Math.max(highest, reading.value());
        }

        @Override
        public String toString() {
            return lowest + " to " + highest;
        }
    }

    static class Bus {
        private final List<Listener> listeners = new ArrayList<>();

        void publish(Reading reading) {
            for (Listener listener : listeners)
                listener.hear(reading);
        }
    }

    static int measure(long seed) {
        double level = 0;
        for (int i = 1; i <= 40; i++)
            level += Math.sqrt((seed >>> i & 1023) + i);
        return (int) level % 1_000;
    }

    public static void main(String[] args) {
        Bus bus = new Bus();
        Extremes extremes = new Extremes();
        Map<String, Integer> alarms = new TreeMap<>();
        int[] histogram = new int[10];
        Deque<Reading> recent = new ArrayDeque<>();
        long[] sum = new long[1];
        if (EXTREMES)
            bus.listeners.add(extremes);
        if (ALARMS) {
            bus.listeners.add(reading -> {
                if (reading.value() > 990)
                    alarms.merge(reading.sensor(), 1, Integer::sum);
            });
        }
        if (HISTOGRAM)
            bus.listeners.add(reading -> histogram[reading.value() / 100]++);
        if (RECENT) {
            bus.listeners.add(reading -> {
                if (reading.value() % 50 == 0)
                    recent.addLast(reading);
                if (recent.size() > 3)
                    recent.removeFirst();
            });
        }
        if (MEAN)
            bus.listeners.add(reading -> sum[0] += reading.value());
        String[] sensors = {"inlet", "outlet", "boiler"};
        long seed = 3;
        for (int i = 0; i < 1_500_000; i++) {
            seed = seed * 6364136223846793005L + 1442695040888963407L;
            bus.publish(new Reading(sensors[i % sensors.length], measure(seed)));
        }
        System.out.println(extremes + " " + alarms + " " + Arrays.toString(histogram));
        System.out.println(recent + " " + sum[0]);
    }
}
