package vlift.runtime.replay;

import java.lang.reflect.Field;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that tests leave behind. One run of a suite can afford them, but not thousands. */
final class Leftovers {
    private static final int FEW = 100;
    private static final int MOST = 1000;

    private Leftovers() {
    }

    /** First lets the idle threads of pools end. A pool that is still in use then starts others. */
    static boolean areTooMany() {
        int count = Thread.activeCount();
        if (count > FEW) {
            Thread[] threads = new Thread[count];
            for (int i = Thread.enumerate(threads) - 1; i >= 0; i--) {
                Object holder = field(threads[i], Thread.class, "holder"); // from Java 19 on
                Object task = holder == null ? field(threads[i], Thread.class, "target")
                        : field(holder, holder.getClass(), "task");
                if (task != null && task.getClass().getNestHost() == ThreadPoolExecutor.class
                        && field(task, task.getClass(), "this$0") instanceof ThreadPoolExecutor pool
                        && pool.getClass() == ThreadPoolExecutor.class) {
                    pool.setKeepAliveTime(1, TimeUnit.MILLISECONDS);
                    pool.allowCoreThreadTimeOut(true);
                }
            }
        }
        return count > MOST;
    }

    /** Null if there is no such field. */
    private static Object field(Object holder, Class<?> owner, String name) {
        for (Field field : owner.getDeclaredFields()) {
            if (field.getName().equals(name)) {
                return Cell.UNSAFE.getReference(holder, Cell.UNSAFE.objectFieldOffset(field));
            }
        }
        return null;
    }
}
