package vlift.runtime.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** The start and the end of a JVM. */
public final class Replay {
    private Replay() {
    }

    public static void main(Suite suite) throws IOException {
        PrintStream errors = System.err;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        Plan plan = new Plan(Note.readPlan());
        Limits.watchTime(() -> end("stuck"));
        try {
            switch (System.getProperty("vlift.mode")) {
                case "census" -> Alone.takeCensus(suite, plan);
                case "alone" -> Alone.tryMutant(suite, plan);
                default -> new Together(suite, plan).tryMutants();
            }
            end("ends");
        } catch (RuntimeException | Error problem) {
            problem.printStackTrace(errors);
            Runtime.getRuntime().halt(1);
        }
    }

    /** The driver ends what the tests have left behind, and puts their files back. */
    private static void end(String kind) {
        Note.about(kind, Probes.UNCHANGED).write();
        Runtime.getRuntime().halt(0);
    }
}
