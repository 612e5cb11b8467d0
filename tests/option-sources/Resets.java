/** Assigns four fields that are options: two before it reads them, and two afterwards. */
public class Resets {
    static boolean verbose;
    static boolean polled;
    static int ignored;

    boolean wide = true;
    boolean probed = true;

    public static void main(String[] args) {
        Resets first = new Resets();
        Resets second = new Resets();
        ignored = (polled ? 1 : 0) + (first.probed ? 2 : 0);
        verbose = polled = second.wide = second.probed = args.length > 0;
        System.out.println(verbose + " " + polled + " " + second.wide + " " + second.probed);
    }
}
