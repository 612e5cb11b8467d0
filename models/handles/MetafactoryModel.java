package vlift.runtime.models.handles;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Lambda;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Step;

/** LambdaMetafactory.metafactory, called as any method. The class that it makes is then known as a lambda's. */
final class MetafactoryModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Initialisation.demote();
                if (Invoker.invoke(target, operands) instanceof CallSite site) {
                    Lambda.adopt(site, (MethodHandles.Lookup) operands[0], (String) operands[1],
                            (MethodType) operands[3], (MethodHandle) operands[4], (MethodType) operands[5]);
                    return site;
                }
                return null;
            }
        }.each(arguments);
    }

    @Override
    public boolean readiesSolo(String method, Object[] operands, String cause) {
        return true;
    }
}
