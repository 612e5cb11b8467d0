import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Mutants that end the JVM, block, or leave a mark where no image of the state looks. */
class Gate {
    static final Logger LOG = Logger.getLogger("gate");

    static void exits(boolean does) {
        if (does) {
            System.exit(7);
        }
    }

    static void waits(boolean does) {
        if (does) {
            LockSupport.park();
        }
    }

    static void leaks(boolean does) {
        if (does) {
            LOG.setLevel(Level.OFF);
        }
    }

    static int next(int n) {
        return n + 1;
    }
}
