// Code that reads its caller off the stack finds the original class, method and line, also after sharing has ended.
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

public class CallerPlaces {
    @Conditional static boolean FINE = Boolean.getBoolean("FINE");
    @Conditional static boolean WALK = Boolean.getBoolean("WALK");

    static final Logger LOG = Logger.getLogger("places");

    static final class Printer extends Handler {
        @Override
        public void publish(LogRecord record) {
            System.out.println(record.getSourceClassName() + " " + record.getSourceMethodName());
            System.out.println(record.getMessage());
        }

        @Override
        public void flush() {
        }

        @Override
        public void close() {
        }
    }

    static final class Late {
        static int count = FINE ? 1 : 2;

        static {
            LOG.info("in an initialiser");
        }
    }

    CallerPlaces(int conditional) {
        LOG.log(Level.WARNING, "in a constructor", new IllegalStateException());
    }

    static String caller() {
        return StackWalker.getInstance().walk(frames -> frames.skip(1).findFirst()).get().toString();
    }

    public static void main(String[] args) throws InterruptedException {
        LOG.setUseParentHandlers(false);
        LOG.addHandler(new Printer());
        int conditional = FINE ? 1 : 2;
        LOG.log(Level.FINE, "never {0}", conditional);
        LOG.info("in a method");
        System.getLogger("places").log(System.Logger.Level.INFO, "through the platform");
        new CallerPlaces(conditional + Late.count);
        Thread other = new Thread(() -> LOG.info("in a thread"));
        other.start();
        other.join();
        LOG.warning("after sharing");
        System.out.println(new Throwable().getStackTrace()[0]);
        System.out.println(WALK ? caller() : Thread.currentThread().getStackTrace()[1]);
    }
}
