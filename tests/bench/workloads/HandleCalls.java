// A command, called through a method handle, passes a growing list through a generic method; no option reaches it.
// slowdown: 3
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

public class HandleCalls {
    @Conditional
    static boolean LOUD = Boolean.getBoolean("LOUD");
    @Conditional
    static boolean LONGEST = Boolean.getBoolean("LONGEST");
    @Conditional
    static boolean AVERAGE = Boolean.getBoolean("AVERAGE");

    static final int NODES = 15_000;
    static final int NUMBERS_A_NODE = 100;

    static final class Node {
        final int steps;
        final Node next;

        Node(int steps, Node next) {
            this.steps = steps;
            this.next = next;
        }
    }

    static <T> T checked(T value) {
        if (value == null)
            throw new IllegalArgumentException("no value");
        return value;
    }

    static int hailstoneSteps(long number) {
        int steps = 0;
        while (number != 1) {
            number = number % 2 == 0 ? number / 2 : 3 * number + 1;
            steps++;
        }
        return steps;
    }

    static Node build(int nodes) {
        Node list = null;
        for (int i = 0; i < nodes; i++) {
            int most = 0;
            for (int j = 1; j <= NUMBERS_A_NODE; j++)
                most = Math.max(most, hailstoneSteps(i * NUMBERS_A_NODE + j));
            list = checked(new Node(most, list));
        }
        return list;
    }

    static MethodHandle command(String name) throws ReflectiveOperationException {
        return MethodHandles.lookup().findStatic(HandleCalls.class, name, MethodType.methodType(Node.class, int.class));
    }

    public static void main(String[] args) throws Throwable {
        Node list = (Node) command("build").invokeExact(NODES);
        int count = 0;
        int longest = 0;
        long total = 0;
        for (Node node = list; node != null; node = node.next) {
            count++;
            longest = Math.max(longest, node.steps);
            total += node.steps;
        }
        System.out.println((LOUD ? "NODES " : "nodes ") + count);
        if (LONGEST)
            System.out.println("longest " + longest);
        if (AVERAGE)
            System.out.println("average " + total / count);
    }
}
