package vlift.runtime.models.files;

import java.io.File;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.jni.Native;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Run;

/** The methods that look at files, or change them, by name. */
final class PathModel implements Model {
    @Override
    public Route route(Target target, Object first, Object second) {
        return target.rule.kind == Kind.OBSERVES && Disk.isReal() ? Route.KIND : Route.MODEL;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        if (!target.name.equals("deleteOnExit")) {
            return PathCall.make(target, arguments);
        }
        if (arguments[0].getClass() != File.class || Names.canonical(arguments[0].toString()) == null
                || !Native.filesAreProtected()) {
            return Foreign.call(target, arguments);
        }
        Initialisation.demote();
        Run.noteEffect();
        ExitDeletions.add((File) arguments[0]);
        return null;
    }
}
