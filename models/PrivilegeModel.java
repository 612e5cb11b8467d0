package vlift.runtime;

/** AccessController.doPrivileged, which without a security manager only runs the action. */
final class PrivilegeModel extends Model {
    @Override
    Object call(Target target, Object[] arguments) {
        Run.Thrown before = Run.thrown;
        Object result = Calls.invoke(arguments[0], "run", "()Ljava/lang/Object;");
        if (Run.thrown != before && target.descriptor.contains("PrivilegedExceptionAction")) {
            Run.wrapThrown(before, each -> each instanceof Exception checked && !(each instanceof RuntimeException)
                    ? new java.security.PrivilegedActionException(checked) : each);
        }
        return result;
    }
}
