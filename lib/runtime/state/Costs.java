package vlift.runtime.state;

import java.util.HashMap;
import java.util.Map;
import vlift.runtime.jni.Native;

/** Tells the report which of the program's methods take the time of lifted code, by samples. */
final class Costs {

    private static final long SAMPLE_NANOS = 20_000_000;
    private static final int LEAST_MILLISECONDS = 100;
    private static final int MILLISECOND = 1_000_000;

    /** By method: what the journal has not been told. */
    private final Map<String, Integer> milliseconds = new HashMap<>();
    private long unsampled;

    void add(long nanos) {
        unsampled += nanos;
        if (unsampled < SAMPLE_NANOS) {
            return;
        }
        Activation frame = Strand.frame();
        while (frame != null && frame.isPlatform()) {
            frame = frame.caller();
        }
        if (frame == null) {
            return;
        }
        String method = frame.owner().getName() + "." + frame.methodName();
        int sum = milliseconds.getOrDefault(method, 0) + (int) (unsampled / MILLISECOND);
        unsampled = 0;
        if (sum >= LEAST_MILLISECONDS) {
            Native.cost(method, sum);
        }
        milliseconds.put(method, sum >= LEAST_MILLISECONDS ? 0 : sum);
    }
}
