package vlift.runtime.models;

import java.security.SecureRandom;
import java.util.Set;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Initialisation;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.rules.Kind;
import vlift.runtime.values.Step;

/** A SecureRandom that no seed can make repeat itself. Nobody can tell that other configurations have drawn from it. */
final class ChanceModel implements Model {
    private static final Set<String> UNSEEDABLE =
            Set.of("sun.security.provider.NativePRNG", "sun.security.provider.DRBG");

    private static boolean isChance(Object random) {
        Object source = Memory.field(random, SecureRandom.class, "secureRandomSpi");
        return random.getClass() == SecureRandom.class && source != null
                && UNSEEDABLE.contains(source.getClass().getName());
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        Initialisation.demote();
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                if (operands.length < 2 || !isChance(operands[0])) {
                    return Foreign.call(target, operands);
                }
                if (!(operands[1] instanceof byte[] bytes)) {
                    return Invoker.invoke(target, operands);
                }
                byte[] drawn = Records.born(new byte[bytes.length]);
                Invoker.invoke(target, new Object[] {operands[0], drawn});
                return Dispatch.copyElements(drawn, 0, bytes, 0, bytes.length);
            }
        }.each(arguments);
    }

    @Override
    public Kind beforeReal(Target target, Object first, Object second, Kind kind) {
        return target.isNew ? Kind.PURE : kind;
    }
}
