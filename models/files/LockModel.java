package vlift.runtime.models.files;

import java.io.FileDescriptor;
import java.nio.channels.FileLock;
import java.util.ArrayList;
import java.util.List;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.OpenFiles;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Interrupts;
import vlift.runtime.values.Operands;

/**
 * Locks on files. A lock is real, since other processes see it, so all live configurations take it and give it up
 * together. The file's bytes stay conditional meanwhile.
 */
final class LockModel implements Model {
    /** The open files that have asked for a lock. */
    private static final List<FileDescriptor> LOCKERS = new ArrayList<>();

    static boolean mayBeLocked(FileDescriptor descriptor) {
        return LOCKERS.contains(descriptor);
    }

    private static void noteLocker(Object channel) {
        for (int i = LOCKERS.size() - 1; i >= 0; i--) {
            if (!LOCKERS.get(i).valid()) {
                LOCKERS.remove(i);
            }
        }
        if (!mayBeLocked(OpenFiles.descriptorOf(channel))) {
            LOCKERS.add(OpenFiles.descriptorOf(channel));
        }
    }

    @Override
    public Route route(Target target, Object first, Object second) {
        return Route.MODEL;
    }

    @Override
    public Kind beforeReal(Target target, Object receiver, Object second, Kind kind) {
        if (Type.of(receiver.getClass()).isOpenFile) {
            noteLocker(receiver);
            return kind;
        }
        return Kind.UNKNOWN;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Object channel =
                arguments[0] instanceof FileLock ? Memory.field(arguments[0], FileLock.class, "channel") : arguments[0];
        if (!Type.of(channel.getClass()).isOpenFile || OpenFiles.isPinned(channel)
                || Operands.hasConditional(arguments)) {
            return Foreign.call(target, arguments);
        }
        if (target.rule.kind.readOnly) {
            return Invoker.invoke(target, arguments);
        }
        Interrupts.makeReal();
        Initialisation.demote();
        Run.noteEffect();
        Live.keep(Strand.context(), "a lock on a file");
        Handle handle = Handle.of(channel);
        if (handle == null || !handle.isSoleAndReal() || Thread.currentThread().isInterrupted()) {
            return Foreign.call(target, arguments);
        }
        noteLocker(channel);
        return Invoker.invoke(target, arguments);
    }
}
