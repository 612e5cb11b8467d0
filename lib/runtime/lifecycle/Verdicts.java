package vlift.runtime.lifecycle;

import vlift.runtime.frames.StackTraces;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Text;

/** Writes uncaught exceptions and the outcomes of tests to the journal. */
public final class Verdicts {
    private Verdicts() {
    }

    static void failure(Throwable exception) {
        String place = StackTraces.place(exception, null);
        synchronized (Run.LOCK) {
            for (Text.Piece cause : Causes.of(exception)) {
                Native.failure(cause.condition().node(), (String) cause.text(), place);
            }
        }
    }

    public static void fixtureFails(Throwable failure) {
        String place = StackTraces.place(failure, null);
        synchronized (Run.LOCK) {
            for (Text.Piece cause : Causes.of(failure)) {
                Native.broken(cause.condition().node(), (String) cause.text(), place);
            }
        }
    }

    public static void test(String name, String outcome, Throwable failure) {
        String place = failure == null ? "" : StackTraces.place(failure, blamedClass(failure, name));
        synchronized (Run.LOCK) {
            if (failure == null) {
                Native.test(Strand.context().node(), name, outcome, "", place);
                return;
            }
            for (Text.Piece cause : Causes.of(failure)) {
                Native.test(cause.condition().node(), name, outcome, (String) cause.text(), place);
            }
        }
    }

    /** The test's class if it is on the stack; else the innermost from its jar or folder, such as a superclass. */
    private static String blamedClass(Throwable failure, String test) {
        String own = test.substring(0, Math.max(0, test.indexOf('#')));
        StackTraceElement[] frames = StackTraces.clean(failure);
        for (StackTraceElement frame : frames) {
            if (frame.getClassName().equals(own)) {
                return own;
            }
        }
        String home = ClassPath.entryOf(own);
        for (int i = 0; home != null && i < frames.length; i++) {
            if (frames[i].getModuleName() == null && home.equals(ClassPath.entryOf(frames[i].getClassName()))) {
                return frames[i].getClassName();
            }
        }
        return null;
    }
}
