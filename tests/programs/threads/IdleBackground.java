// A watchdog timer and a sleeping daemon are started first and never act; all conditional work is on the main thread.
// runs: 1
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;

public class IdleBackground {
    @Conditional
    static boolean CLEAN = Boolean.getBoolean("CLEAN");
    @Conditional
    static boolean GENERATE = Boolean.getBoolean("GENERATE");
    @Conditional
    static boolean OPTIMISE = Boolean.getBoolean("OPTIMISE");
    @Conditional
    static boolean DEBUG_INFO = Boolean.getBoolean("DEBUG_INFO");
    @Conditional
    static boolean TESTS = Boolean.getBoolean("TESTS");
    @Conditional
    static boolean COVERAGE = Boolean.getBoolean("COVERAGE");
    @Conditional
    static boolean MANUAL = Boolean.getBoolean("MANUAL");
    @Conditional
    static boolean SIGN = Boolean.getBoolean("SIGN");

    static final long AN_HOUR = 3_600_000;

    record Step(String name, int seconds) {
    }

    static void heartbeat() {
        try {
            while (true) {
                Thread.sleep(AN_HOUR);
                System.err.println("still building");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static List<Step> plan() {
        List<Step> steps = new ArrayList<>();
        if (CLEAN)
            steps.add(new Step("clean", 2));
        if (GENERATE)
            steps.add(new Step("generate", 9));
        steps.add(new Step(DEBUG_INFO ? "compile -g" : "compile", OPTIMISE ? 70 : 25));
        if (TESTS)
            steps.add(new Step("test", COVERAGE ? 55 : 40));
        if (MANUAL)
            steps.add(new Step("manual", 12));
        steps.add(new Step(SIGN ? "pack and sign" : "pack", 4));
        return steps;
    }

    public static void main(String[] args) {
        Timer watchdog = new Timer("watchdog", true);
        watchdog.schedule(new TimerTask() {
            @Override
            public void run() {
                System.err.println("the build takes too long");
            }
        }, AN_HOUR);
        Thread heartbeat = new Thread(IdleBackground::heartbeat, "heartbeat");
        heartbeat.setDaemon(true);
        heartbeat.start();

        int seconds = 0;
        for (Step step : plan()) {
            System.out.println("at " + seconds + " s: " + step.name());
            seconds += step.seconds();
        }
        System.out.println("done after " + seconds + " s");
        watchdog.cancel();
    }
}
