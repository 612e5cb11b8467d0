// A call classed pure runs toString, get or a fill that changes its operand.
public class CodePointIntoBuffer {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        char[] buffer = {'-', '-'};
        if (A)
            Character.toChars('x', buffer, 0);
        System.out.println(new String(buffer));
    }
}
