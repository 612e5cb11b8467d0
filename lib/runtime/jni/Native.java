package vlift.runtime.jni;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import jdk.internal.vm.annotation.Hidden;

/** The JNI library: BuDDy, the journal, the lifter, and the JVM operations that Java does not offer. */
public final class Native {
    private Native() {
    }

    // live.c. Nodes come back unreferenced, and cofactored by the live set.

    /** One of Context's operations; negative past the limit on nodes. */
    public static native int apply(int operation, int left, int right);

    public static native int cofactor(int node);

    public static native int simplify(int node, int domain);

    public static native void retain(int node);

    public static native void release(int node);

    public static native int nodesInUse();

    /** Frees the unreferenced nodes, and says how many are left. */
    public static native int collectNodes();

    public static native int optionIs(int option, int value);

    public static native boolean hasLead(int node);

    /** The index of the option's value in the configuration that the JVM was started for. */
    public static native int startingValue(int option);

    /** How many live configurations the node has, roughly. */
    public static native double count(int node);

    // files.c. A mode is as in stat, and a time is in nanoseconds.

    /** Whether the driver puts back whatever this run does to files. */
    public static native boolean filesAreProtected();

    /** Mode, size, time, 1 if it could be made anew without loss, and 1 if it has other names; null if absent. */
    public static native long[] fileStatus(String path);

    /** How many descriptors this process has on the file; negative if it is mapped. */
    public static native int timesOpen(String path);

    /** Gives how many bytes it read. */
    public static native int readFile(String path, byte[] bytes);

    /** With mode 0, removes what is there. */
    public static native boolean putFile(String path, int mode, byte[] bytes, int length, long time);

    /** These configurations end with that at the path. */
    public static native boolean reportFile(int node, String path, int mode, byte[] bytes, int length, long time);

    /** Position, size, and whether it reads, writes and appends; null unless it is on an ordinary file. */
    public static native long[] descriptorStatus(int descriptor);

    public static native String descriptorPath(int descriptor);

    public static native int readAt(int descriptor, byte[] bytes, long position);

    /** Opens the path, unless it is null, under the same number, and seeks. */
    public static native boolean restoreDescriptor(int descriptor, String path, long position);

    // members.c

    /** Numbers the live configurations if there are at most so many. Gives the words that a bit each takes, or 0. */
    public static native int listConfigurations(int most);

    /** Sets the bits of the node's live configurations. */
    public static native void members(int node, long[] bits);

    /** The node of these configurations, referenced for good. */
    public static native int fromMembers(long[] bits);

    // journal.c

    /** Reads the plan. For each option: its kind, name, target, owner and descriptor, then its values. */
    public static native String[][] open(String folder);

    public static native void keep(int node, String place, String cause);

    public static native void keepLead(String place, String cause);

    public static native void exited(int node, int status);

    public static native void read(int option);

    public static native void assigned(int option);

    public static native void mendWalks();

    public static native void cost(String method, int milliseconds);

    /** Whether the JVM itself may read the option, before the runtime starts. */
    public static native boolean isFixed(int option);

    public static native void tooCostly();

    public static native void unshared(String place, String cause);

    public static native void resumed();

    public static native void invalid(int node);

    public static native void outputFor(int node);

    public static native void failure(int node, String cause, String place);

    public static native void test(int node, String name, String outcome, String cause, String place);

    public static native void interaction(int node, String place);

    /** Ends the process at once. */
    public static native void stop(int reason, int suspects, String place, String cause);

    public static native void traceOpen(String path);

    public static native void traceEnter(String method, boolean guaranteed);

    public static native void traceBlock(int number, int node);

    public static native void traceLeave();

    // turns.c

    /** Ends the test classes that ran, and gives a TurnKind. The mode is a RunMode. */
    public static native int nextTurn(int mode);

    public static native String[] turnClasses();

    /** The configurations that the next class is to be run for. */
    public static native int turnWanted();

    /** Whether all test classes run as one program. */
    public static native boolean isInOrder();

    public static native void testBegins(int node, String name);

    public static native void broken(int node, String cause, String place);

    /** Ends the process at once, and the job with this message. */
    public static native void refuse(String place, String cause);

    // definitions.c

    /** Sees a class without guards before a loader defines it. */
    public interface Reviewer {
        /** Gives other bytes for it, or null. The name has slashes, and may be null. */
        byte[] review(ClassLoader loader, String name, byte[] classFile);
    }

    /**
     * From now on a class that declares options takes their values however it is defined, and the first reviewer
     * that is not null sees the classes. False if this JVM cannot do that.
     */
    public static native boolean watchDefinitions(ClassLoader application, Reviewer reviewer);

    /**
     * The class's name, its guarded bytes, its companion's or null, and something other than null if it may inherit an
     * interface's method from the JDK. Null if it cannot be lifted.
     */
    public static native Object[] liftClass(byte[] classFile, int scope);

    /** In the boot loader. */
    public static native Class<?> define(byte[] classFile);

    /** Whether the barrier table has this class of the JDK lifted as it is defined. */
    public static native boolean isGuarded(String name);

    /** Those of them that are loaded already; null if the JVM does not say. */
    public static native Class<?>[] loadedToBeGuarded();

    public static native boolean redefine(Class<?> type, byte[] classFile);

    /** The class with a guard before each Method.invoke; null if it cannot have that. */
    public static native byte[] guardReflection(byte[] classFile);

    /** The owner, name and descriptor of each member that the class names, in a row; null if it is no class. */
    public static native String[] references(byte[] classFile);

    // lifter.c

    public static native void addRules(String path);

    /** The barrier table's word for a method, or for a class if the name is null; null if it has none. */
    public static native String rule(String owner, String name, String descriptor);

    /** Parses a class file and keeps it, for {@link #lift}. */
    public static native long parse(byte[] classFile);

    /** Defines a companion class that holds this one method's lifted copy; null if it can have none. */
    public static native Class<?> lift(long parsed, String name, String descriptor);

    /** The descriptions of the lambdas that the class makes. */
    public static native String[] lambdas(long parsed);

    // jvm.c

    /** Lets this runtime, and not the program, use the JDK's own Unsafe and class paths. */
    public static native void openUnsafe();

    /** Resolves a member as the JVM would, with no access check and no further class loaded; null if it fails. */
    public static native Member resolve(int referenceKind, Class<?> owner, String name, String descriptor);

    /** For a field that {@link #resolve} found. */
    public static native long fieldOffset(Member field, boolean isStatic);

    public static native Field[] declaredFields(Class<?> owner);

    /** The name and the descriptor of each, in a row; null unless the class is linked. It loads no class. */
    public static native String[] fieldNames(Class<?> owner);

    /** Initialises the class. */
    public static native long methodId(Class<?> owner, String name, String descriptor, boolean isStatic);

    public static native Class<?> declarer(Class<?> owner, long method);

    /** Calls exactly this method. The types are a letter for each argument, then one for the result. */
    @Hidden
    public static native Object call(long method, Class<?> owner, boolean isStatic, byte[] types, Object[] arguments);

    /** Those of the calling thread's top few frames, hidden ones too. */
    public static native Class<?>[] innermostClasses();

    /** The processor time of the calling thread and of the collector, which other work does not inflate. */
    public static native long cpuNanos();

    /** The share of the calling thread's stack, from 0 to 1. */
    public static native double stackInUse();

    public static native void monitorEnter(Object lock);

    public static native void monitorExit(Object lock);

    /** Whether some thread holds the monitor or wants it. This stops all threads for a moment. */
    public static native boolean mayBeHeld(Object lock);

    // meter.c

    /** An address. */
    public static native long meterCells();

    public static native boolean startMeter();

    // threads.c

    /** Each method is called on the thread that it tells of. */
    public interface ThreadWatcher {
        /** Before its run method, which is not called if this throws. */
        void begins();

        /** It is about to block, in a method of this class. */
        void contends(Object monitor, Class<?> where);

        void acquires(Object monitor);
    }

    /** False if this JVM cannot tell. */
    public static native boolean watchThreads(ThreadWatcher watcher);

    /** The kernel's number for the calling thread. */
    public static native int task();

    public static native long cpuNanosOf(int task);

    public static native boolean isAsleep(int task);

    // sockets.c

    /** Waits so long for a connection or for data. */
    public static native boolean hasInput(int descriptor, int millis);

    /** Negative if it fails. */
    public static native int accept(int listener);

    /** False unless the kernel takes all of the range at once. */
    public static native boolean sendAll(int descriptor, byte[] bytes, int from, int to);

    public static native void shutDown(int descriptor, boolean input, boolean output);

    public static native void stopBlocking(int descriptor);

    public static native void closeSocket(int descriptor);

    public static native void addInterest(int selector, int descriptor, int events);

    public static native void wakeSelector(int descriptor);

    /** Fills in an element of epoll's array of events. */
    public static native void putEvent(long array, int index, int descriptor, int events);

    // stand_ins.c

    /** From now on, and until the file is written, the JDK reads the stand-in for it. False if it cannot. */
    public static native boolean substitute(String file, String standIn);
}
