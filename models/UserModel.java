package vlift.runtime.models;

import vlift.runtime.barrier.Barrier;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.symbols.Members;

/**
 * A model that a user wrote in ordinary Java and lifted with the program: a class with a static method of the
 * same name for each modelled one, which takes the receiver first.
 */
final class UserModel implements Model {
    private final String className;

    UserModel(String className) {
        this.className = className;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        String descriptor = target.isStatic ? target.descriptor
                : "(" + target.owner.descriptorString() + target.descriptor.substring(1);
        Target standIn =
                target.name.equals("<init>") ? null : Linker.find(Members.load(className), target.name, descriptor);
        if (standIn == null || !standIn.isStatic) {
            return Barrier.callAs(target.rule.kind, target, arguments);
        }
        return Dispatch.call(standIn, arguments);
    }
}
