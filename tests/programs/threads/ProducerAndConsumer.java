// A producer puts the same number of conditional samples on a bounded BlockingQueue; a consumer sums and prints them.
// runs: 1
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class ProducerAndConsumer {
    @Conditional
    static boolean CALIBRATE = Boolean.getBoolean("CALIBRATE");
    @Conditional
    static boolean CLAMP = Boolean.getBoolean("CLAMP");
    @Conditional
    static boolean FAHRENHEIT = Boolean.getBoolean("FAHRENHEIT");
    @Conditional
    static boolean LONG_NAMES = Boolean.getBoolean("LONG_NAMES");
    @Conditional
    static boolean ECHO = Boolean.getBoolean("ECHO");
    @Conditional
    static boolean ALARMS = Boolean.getBoolean("ALARMS");
    @Conditional
    static boolean MAXIMUM = Boolean.getBoolean("MAXIMUM");
    @Conditional
    static boolean MEAN = Boolean.getBoolean("MEAN");

    record Sample(String sensor, int degrees) {
    }

    static final int SAMPLES = 12;
    static final Sample END = new Sample("", 0);
    static final BlockingQueue<Sample> queue = new ArrayBlockingQueue<>(4);

    static int sum;
    static int maximum = Integer.MIN_VALUE;

    static void produce() {
        try {
            for (int i = 0; i < SAMPLES; i++) {
                int degrees = i * 37 % 60 - 5;
                if (CALIBRATE)
                    degrees += 2;
                if (CLAMP)
                    degrees = Math.max(0, Math.min(45, degrees));
                queue.put(new Sample((LONG_NAMES ? "sensor-" : "s") + i % 3, degrees));
            }
            queue.put(END);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static void consume() {
        try {
            for (Sample sample = queue.take(); sample != END; sample = queue.take()) {
                int shown = FAHRENHEIT ? sample.degrees() * 9 / 5 + 32 : sample.degrees();
                sum += shown;
                maximum = Math.max(maximum, shown);
                if (ECHO)
                    System.out.println(sample.sensor() + " " + shown);
                if (ALARMS && sample.degrees() > 40)
                    System.out.println(sample.sensor() + " is too hot");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Thread producer = new Thread(ProducerAndConsumer::produce);
        Thread consumer = new Thread(ProducerAndConsumer::consume);
        producer.start();
        consumer.start();
        producer.join();
        consumer.join();
        System.out.println("sum " + sum);
        if (MAXIMUM)
            System.out.println("maximum " + maximum);
        if (MEAN)
            System.out.println("mean " + sum / SAMPLES);
    }
}
