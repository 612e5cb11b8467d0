/** The JVM hands out frames in batches, and at some depth one of those ends with the last frame. */
public class Depths {
    static boolean ON = Boolean.getBoolean("ON");

    static long framesAt(int depth) {
        return depth == 0 ? StackWalker.getInstance().walk(frames -> frames.count()) : framesAt(depth - 1);
    }

    public static void main(String[] args) {
        for (int depth = 0; depth < 40; depth++) {
            System.out.println(ON + " " + framesAt(depth));
        }
    }
}
