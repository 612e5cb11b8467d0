// Two threads pass conditional values through a monitor, and contend for another while one of them sleeps.
// runs: 1

public class MonitorHandOff {
    @Conditional
    static boolean DOUBLE = Boolean.getBoolean("DOUBLE");
    @Conditional
    static boolean OFFSET = Boolean.getBoolean("OFFSET");
    @Conditional
    static boolean LOUD = Boolean.getBoolean("LOUD");

    static final Object COUNTER = new Object();
    static int count;

    static class Box {
        private Integer item;

        synchronized void put(int value) throws InterruptedException {
            while (item != null)
                wait();
            item = value;
            notifyAll();
        }

        int take() throws InterruptedException {
            synchronized (this) {
                while (item == null)
                    wait(60_000);
                int value = item;
                item = null;
                notify();
                return value;
            }
        }
    }

    static void countSlowly() throws InterruptedException {
        synchronized (COUNTER) {
            int seen = count;
            Thread.sleep(2);
            count = seen + (OFFSET ? 2 : 1);
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Box box = new Box();
        Thread producer = new Thread(() -> {
            try {
                for (int i = 0; i < 6; i++) {
                    box.put(DOUBLE ? i * 2 : i);
                    countSlowly();
                }
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
        producer.start();
        for (int i = 0; i < 6; i++) {
            System.out.println((LOUD ? "GOT " : "got ") + box.take());
            countSlowly();
        }
        producer.join();
        System.out.println(count + " " + producer.isAlive() + " " + producer.getState() + " " + producer.getName());
    }
}
