package vlift.runtime.models;

import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.WeakHashMap;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.linking.Invoker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Step;

/**
 * The constructors that serialization and mocks use, which make an instance of one class and run a superclass's code.
 */
final class BlankModel implements Model {
    /** By the object in the constructor that does the work. */
    private static final Map<Object, Class<?>> MADE = new WeakHashMap<>();

    private static Object workerOf(Object constructor) {
        return Memory.field(constructor, Constructor.class, "constructorAccessor");
    }

    /** The class of its instances; null if that is not known. Ordinary ones are copies of a root. */
    static Class<?> classMadeBy(Constructor<?> constructor) {
        boolean isOrdinary = Memory.field(constructor, Constructor.class, "root") != null;
        return isOrdinary ? constructor.getDeclaringClass() : MADE.get(workerOf(constructor));
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Object constructor = Invoker.invoke(target, operands);
                if (constructor != null) {
                    MADE.put(workerOf(Records.born(constructor)), (Class<?>) operands[1]);
                }
                return constructor;
            }
        }.each(arguments);
    }
}
