package vlift.runtime.models.files;

import java.io.FileDescriptor;
import java.nio.channels.FileChannel;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.barrier.Footprint;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.OpenFiles;
import vlift.runtime.heap.Records;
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

/** The methods of open files. One stays real for as long as all configurations do the same with it. */
final class HandleModel implements Model {
    private static boolean isOurs(Object file) {
        return (file instanceof FileDescriptor || Type.of(file.getClass()).isOpenFile) && !OpenFiles.isPinned(file);
    }

    /** The channel of a socket or of a stream, which inherits two of these methods. */
    private static boolean runsLifted(Object channel) {
        Records.Entry entry = Records.find(channel);
        return channel instanceof java.nio.channels.Channel && Type.of(channel.getClass()).kind == Kind.LIFT
                && (entry == null || !entry.isPinned());
    }

    private static boolean staysReal(Object file) {
        return !Strand.isPartial() && !OpenFiles.isConditional(file);
    }

    @Override
    public Route route(Target target, Object file, Object data) {
        if (!isOurs(file)) {
            return runsLifted(file) ? Route.MODEL : Route.KIND;
        }
        Records.Entry entry = data instanceof byte[] ? Records.find(data) : null;
        boolean isPlain = data == null || data instanceof String
                || data instanceof byte[] && (entry == null || entry.isReal() && !entry.isFrozen());
        Run.noteEffect();
        return isPlain && staysReal(file) ? Route.DIRECT : Route.MODEL;
    }

    /** Other channels, such as a socket's, get no trust from these rules. */
    @Override
    public Kind beforeReal(Target target, Object file, Object second, Kind kind) {
        return isOurs(file) || file instanceof java.io.InputStream || file instanceof java.io.OutputStream ? kind
                : Kind.UNKNOWN;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Object file = arguments[0];
        if (runsLifted(file)) {
            Initialisation.demote();
            return Barrier.callLifted(target, arguments);
        }
        if (file instanceof FileChannel) {
            Interrupts.makeReal();
        }
        if (!isOurs(file) || file instanceof FileChannel && Thread.currentThread().isInterrupted()) {
            return Barrier.callAs(target.rule.kind, target, arguments);
        }
        Initialisation.demote();
        Run.noteEffect();
        if (target.name.equals("getFD") || target.name.equals("getChannel") || isClosedAgain(target, file)) {
            return Invoker.invoke(target, arguments);
        }
        if (staysReal(file) && !Operands.hasConditional(arguments) && isReal(target, arguments)) {
            return Invoker.invoke(target, arguments);
        }
        if (!isBasic(target)) {
            return CompoundModel.lifted(target, arguments);
        }
        Handle handle = Handle.of(file);
        if (handle == null) {
            return Foreign.call(target, arguments);
        }
        if (target.name.equals("close") && handle.mayBeLocked()) {
            Live.keep(Strand.context(), "a locked file is closed");
        }
        Object result = new HandleCall(target, handle).each(arguments);
        handle.commit();
        return result;
    }

    private static boolean isClosedAgain(Target target, Object file) {
        return switch (target.name) {
            case "close", "isOpen", "valid" -> !OpenFiles.descriptorOf(file).valid();
            default -> false;
        };
    }

    private static boolean isReal(Target target, Object[] arguments) {
        return arguments.length == 1
                || Footprint.of(target, new Object[] {arguments[1]}, Kind.CONFINED).allowsDirectCall();
    }

    /** The others are written in terms of these. */
    private static boolean isBasic(Target target) {
        return switch (target.name) {
            case "read", "read0", "write", "readBytes", "close", "isOpen", "valid", "sync", "force", "isRegularFile",
                    "isOther", "seek", "length", "size", "available", "skip", "position", "getFilePointer", "setLength",
                    "truncate" -> true;
            case "writeBytes" -> target.descriptor.startsWith("([B");
            default -> false;
        };
    }
}
