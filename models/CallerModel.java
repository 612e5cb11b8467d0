package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.frames.Callers;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;

/** The JDK's way to find its caller, and the methods that must find the very class. They run lifted to the end. */
final class CallerModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        return switch (target.name) {
case "getCallerClass" -> Callers.second();
            case "latestUserDefinedLoader" -> Callers.nearestOwnLoader();
            default -> Barrier.callLifted(target, arguments);
        };
    }

    @Override
    public boolean needsCallerFrame() {
        return true;
    }

    @Override
    public boolean outlastsSharing() {
        return true;
    }
}
