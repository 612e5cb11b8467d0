import java.lang.ref.Reference;
import java.lang.ref.SoftReference;

public class InitSoftReference {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static final Reference<String> R = new SoftReference<>("x");
    static class Seen { static final String S = R.get(); }
    public static void main(String[] args) throws Throwable {
        if (A)
            p(Seen.S);
        R.clear();
        p(Seen.S);
    }
}
