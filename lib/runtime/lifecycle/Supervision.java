package vlift.runtime.lifecycle;

import vlift.runtime.contexts.NodeLimit;
import vlift.runtime.frames.StackTraces;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Solo;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Supervisor;
import vlift.runtime.threads.Monitors;
import vlift.runtime.threads.Release;

/** Answers the calls that the lowest layers make upwards. */
final class Supervision implements Supervisor, NodeLimit {
    @Override
    public String place() {
        return StackTraces.place();
    }

    @Override
    public void cleanTrace(Throwable exception) {
        StackTraces.clean(exception);
    }

    @Override
    public void giveUpSharing(String cause) {
        Initialisation.demote();
        Live.keep(Strand.context(), cause);
        Live.keepLead(cause);
        Solo.goSingle(cause);
    }

    @Override
    public void goSolo(String cause) {
        Solo.goSolo(cause);
    }

    @Override
    public void approached(String cause) {
        Run.budget().exhaust(cause);
    }

    @Override
    public Error exceeded(String cause) {
        return Live.stop(cause);
    }

    @Override
    public String placeOf(Thread thread) {
        return StackTraces.placeOf(thread);
    }

    @Override
    public boolean isInPlainCode() {
        return StackTraces.isInPlainCode();
    }

    @Override
    public void beforeHandOver() {
        Monitors.beforeHandOver();
    }

    @Override
    public void prepareThreads(String cause) {
        Release.prepare(cause);
    }

    @Override
    public void releaseThreads() {
        Release.finish();
    }
}
