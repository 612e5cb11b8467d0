package vlift.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Member;

import jdk.internal.vm.annotation.Hidden;

/** The JNI library: BuDDy, the journal, the lifter, and the JVM operations that Java does not offer. */
final class Native {
    private Native() {
    }

    // live.c. Nodes come back unreferenced, and cofactored by the live set.

    /** One of Context's operations; negative past the limit on nodes. */
    static native int apply(int operation, int left, int right);

    static native int cofactor(int node);

    static native int simplify(int node, int domain);

    static native void retain(int node);

    static native void release(int node);

    static native int nodesInUse();

    /** Frees the unreferenced nodes, and says how many are left. */
    static native int collectNodes();

    static native int optionIs(int option, int value);

    static native boolean hasLead(int node);

    /** The index of the option's value in the configuration that the JVM was started for. */
    static native int startingValue(int option);

    /** How many live configurations the node has, roughly. */
    static native double count(int node);

    // members.c

    /** Numbers the live configurations if there are at most so many. Gives the words that a bit each takes, or 0. */
    static native int listConfigurations(int most);

    /** Sets the bits of the node's live configurations. */
    static native void members(int node, long[] bits);

    /** The node of these configurations, referenced for good. */
    static native int fromMembers(long[] bits);

    // journal.c

    /** Reads the plan. For each option: its kind, name, target, owner and descriptor, then its values. */
    static native String[][] open(String folder);

    static native void keep(int node, String place, String cause);

    static native void keepLead(String place, String cause);

    static native void exited(int node, int status);

    static native void tooCostly();

    static native void invalid(int node);

    static native void outputFor(int node);

    static native void failure(int node, String cause, String place);

    static native void test(int node, String name, String outcome, String cause, String place);

    static native void interaction(int node, String place);

    /** Ends the process at once. */
    static native void stop(int reason, int suspects, String place, String cause);

    static native void traceOpen(String path);

    static native void traceEnter(String method, boolean guaranteed);

    static native void traceBlock(int number, int node);

    static native void traceLeave();

    // lifter.c

    static native void addRules(String path);

    /** The barrier table's word for a method, or for a class if the name is null; null if it has none. */
    static native String rule(String owner, String name, String descriptor);

    /** Parses a class file and keeps it, for {@link #lift}. */
    static native long parse(byte[] classFile);

    /** Defines a class with one method, which calls {@link StandIn#proceed}. */
    static native Class<?> standIn(ClassLoader loader, String owner, String method, String sourceFile, int line);

    /** Defines a companion class that holds this one method's lifted copy; null if it can have none. */
    static native Class<?> lift(long parsed, String name, String descriptor);

    /** The descriptions of the lambdas that the class makes. */
    static native String[] lambdas(long parsed);

    // jvm.c

    /** Lets this runtime, and not the program, use the JDK's own Unsafe and class paths. */
    static native void openUnsafe();

    /** Resolves a member as the JVM would, with no access check, and initialises no class; null if it fails. */
    static native Member resolve(int referenceKind, Class<?> owner, String name, Object type);

    static native Field[] declaredFields(Class<?> owner);

    /** Initialises the class. */
    static native long methodId(Class<?> owner, String name, String descriptor, boolean isStatic);

    static native Member declarer(Class<?> owner, long method);

    /** Calls exactly this method. The types are a letter for each argument, then one for the result. */
    @Hidden
    static native Object call(long method, Class<?> owner, boolean isStatic, byte[] types, Object[] arguments);

    /** The calling thread's processor time, which other work on the machine does not inflate. */
    static native long cpuNanos();

    static native void monitorEnter(Object lock);

    static native void monitorExit(Object lock);
}
