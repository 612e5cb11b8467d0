package vlift.runtime;

/** AccessController.doPrivileged, which without a security manager only runs the action. */
final class PrivilegeModel extends Model {
    @Override
    Object call(Target target, Object[] arguments) {
        Run.Thrown before = Run.thrown;
        Object result = Calls.invoke(arguments[0], "run", "()Ljava/lang/Object;");
        if (target.descriptor.contains("PrivilegedExceptionAction")) {
            Run.thrown = wrapChecked(Run.thrown, before);
        }
        return result;
    }

    private static Run.Thrown wrapChecked(Run.Thrown thrown, Run.Thrown before) {
        if (thrown == before) {
            return before;
        }
        Throwable exception = thrown.exception();
        if (exception instanceof Exception checked && !(exception instanceof RuntimeException)) {
            exception = new java.security.PrivilegedActionException(checked);
        }
        return new Run.Thrown(thrown.context(), exception, wrapChecked(thrown.next(), before));
    }
}
