package vlift.runtime.models;

import java.util.Spliterator;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.values.Prim;

/** A builder's streams of characters, which must see what is appended before they run, in an overlay too. */
final class CharsModel implements Model {
    @Override
    public Object call(Target target, Object[] arguments) {
        return Dispatch.invokeStatic(LateChars.class, "stream", "(Ljava/lang/Object;Z)Ljava/util/stream/IntStream;",
                arguments[0], Prim.of(target.name.equals("codePoints")));
    }

    /** Runs lifted. */
    static final class LateChars implements java.util.function.Supplier<Spliterator.OfInt> {
        private final Object builder;
        private final boolean codePoints;

        private LateChars(Object builder, boolean codePoints) {
            this.builder = builder;
            this.codePoints = codePoints;
        }

        static java.util.stream.IntStream stream(Object builder, boolean codePoints) {
            int sized = codePoints ? 0 : Spliterator.SIZED | Spliterator.SUBSIZED;
            return java.util.stream.StreamSupport.intStream(
                    new LateChars(builder, codePoints), Spliterator.ORDERED | sized, false);
        }

        @Override
        public Spliterator.OfInt get() {
            return (codePoints ? builder.toString().codePoints() : builder.toString().chars()).spliterator();
        }
    }
}
