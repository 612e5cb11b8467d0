package vlift.runtime.values;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.state.Run;

/** Something done to unconditional operands, which {@link #each} repeats for every combination. */
public abstract class Step {
    public abstract Object apply(Object[] operands);

    public final Object each(Object... operands) {
        return each(operands, 0, operands.length, 1);
    }

    /** Splits the first {@code count} operands only; the others are passed on as they are. */
    public final Object eachOfFirst(int count, Object... operands) {
        return each(operands, 0, count, 1);
    }

    /** Applies it again for each alternative of a value that the operands reach. */
    public final Object eachVariant(Choice reached, Object[] operands) {
        Fork fork = new Fork(reached);
        while (fork.next()) {
            fork.yields(apply(operands));
        }
        return fork.join();
    }

    @DontInline
    private Object each(Object[] operands, int from, int to, int combinations) {
        for (int i = from; i < to; i++) {
            operands[i] = Choice.here(operands[i]);
            if (!(operands[i] instanceof Choice choice)) {
                continue;
            }
            if (combinations > Run.MOST_ALTERNATIVES * Run.MOST_ALTERNATIVES / choice.values.length) {
                operands[i] = Narrowing.decide(choice, "too many combinations of operands");
                continue;
            }
            Fork fork = new Fork(choice);
            while (fork.next()) {
                Object[] chosen = operands.clone();
                chosen[i] = fork.value;
                fork.yields(each(chosen, i + 1, to, combinations * choice.values.length));
            }
            return fork.join();
        }
        return apply(operands);
    }
}
