// An interpreter whose options profile, check and trace the program that it runs.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class StackMachine {
    @Conditional
    static boolean PROFILE = Boolean.getBoolean("PROFILE");
    @Conditional
    static boolean CHECK_DEPTH = Boolean.getBoolean("CHECK_DEPTH");
    @Conditional
    static boolean COUNT_JUMPS = Boolean.getBoolean("COUNT_JUMPS");
    @Conditional
    static boolean TRACE_CALLS = Boolean.getBoolean("TRACE_CALLS");

    enum Op { PUSH, LOAD, STORE, ADD, MULTIPLY, REMAINDER, LESS, JUMP_UNLESS, JUMP, MARK, HALT }

    record Step(Op op, int operand) {
    }

    static class Machine {
        final long[] stack = new long[16];
        final long[] variables = new long[4];
        final long[] profile = new long[Op.values().length];
        final List<String> marks = new ArrayList<>();
        int depth;
        int deepest;
        long jumps;

        void push(long value) {
            stack[depth++] = value;
            if (CHECK_DEPTH && depth > deepest)
                deepest = depth;
        }

        long pop() {
            return stack[--depth];
        }

        void run(Step[] code) {
            for (int at = 0; code[at].op() != Op.HALT;) {
                Step step = code[at++];
                if (PROFILE)
                    profile[step.op().ordinal()]++;
                switch (step.op()) {
                    case PUSH -> push(step.operand());
                    case LOAD -> push(variables[step.operand()]);
                    case STORE -> variables[step.operand()] = pop();
                    case ADD -> push(pop() + pop());
                    case MULTIPLY -> push(pop() * pop());
                    case REMAINDER -> push(pop() % step.operand());
                    case LESS -> push(pop() < step.operand() ? 1 : 0);
                    case JUMP_UNLESS -> at = pop() == 0 ? step.operand() : at;
                    case JUMP -> {
                        if (COUNT_JUMPS) jumps++;
                        at = step.operand();
                    }
                    default -> {
                        if (TRACE_CALLS) marks.add("ends with " + variables[1]);
                    }
                }
            }
        }
    }

    public static void main(String[] args) {
        Step[] code = {
            new Step(Op.LOAD, 0), new Step(Op.LESS, 4_000_000), new Step(Op.JUMP_UNLESS, 15),
            new Step(Op.LOAD, 1), new Step(Op.PUSH, 31), new Step(Op.MULTIPLY, 0), new Step(Op.LOAD, 0),
            new Step(Op.ADD, 0), new Step(Op.REMAINDER, 1_000_003), new Step(Op.STORE, 1),
            new Step(Op.LOAD, 0), new Step(Op.PUSH, 1), new Step(Op.ADD, 0), new Step(Op.STORE, 0),
            new Step(Op.JUMP, 0), new Step(Op.MARK, 0), new Step(Op.HALT, 0),
        };
        Machine machine = new Machine();
        machine.run(code);
        System.out.println(machine.variables[1] + " " + machine.deepest + " " + machine.jumps + " " + machine.marks);
        System.out.println(Arrays.toString(machine.profile));
    }
}
