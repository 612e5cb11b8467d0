package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;

/** Something done to unconditional operands, which {@link #each} repeats for every combination. */
abstract class Step {
    abstract Object apply(Object[] operands);

    final Object each(Object... operands) {
        return each(operands, 0, operands.length, 1);
    }

    /** Splits the first {@code count} operands only; the others are passed on as they are. */
    final Object eachOfFirst(int count, Object... operands) {
        return each(operands, 0, count, 1);
    }

    /** Applies it again for each alternative of a value that the operands reach. */
    final Object eachVariant(Choice reached, Object[] operands) {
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
            if (combinations > Fork.MOST_ALTERNATIVES * Fork.MOST_ALTERNATIVES / choice.values.length) {
                operands[i] = Live.decide(choice, "too many combinations of operands");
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
