package vlift.runtime.models;

import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;

/** AccessController.doPrivileged, which without a security manager only runs the action. */
final class PrivilegeModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        Thrown before = Strand.thrown();
        Object result = Dispatch.invoke(arguments[0], "run", "()Ljava/lang/Object;");
        if (Strand.thrown() != before && target.descriptor.contains("PrivilegedExceptionAction")) {
            Strand.wrapThrown(before, each -> each instanceof Exception checked && !(each instanceof RuntimeException)
                    ? new java.security.PrivilegedActionException(checked) : each);
        }
        return result;
    }
}
