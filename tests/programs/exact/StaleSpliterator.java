// A set of optional elements changes after its spliterator has counted them. A builder starts from a view.
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class StaleSpliterator {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    @Conditional static boolean C = Boolean.getBoolean("C");
    @Conditional static boolean D = Boolean.getBoolean("D");
    @Conditional static boolean E = Boolean.getBoolean("E");
    @Conditional static boolean F = Boolean.getBoolean("F");
    @Conditional static boolean G = Boolean.getBoolean("G");
    @Conditional static boolean H = Boolean.getBoolean("H");
    @Conditional static boolean I = Boolean.getBoolean("I");
    @Conditional static boolean J = Boolean.getBoolean("J");
    @Conditional static boolean K = Boolean.getBoolean("K");
    @Conditional static boolean L = Boolean.getBoolean("L");
    @Conditional static boolean M = Boolean.getBoolean("M");
    @Conditional static boolean N = Boolean.getBoolean("N");

    public static void main(String[] args) {
        Set<Integer> chosen = new HashSet<>(List.of(-1));
        boolean[] options = {A, B, C, D, E, F, G, H, I, J, K, L, M, N};
        for (int i = 0; i < 3; i++) {
            if (options[i]) chosen.add(i);
        }
        java.util.Spliterator<Integer> stale = chosen.spliterator();
        System.out.println(stale.getExactSizeIfKnown());
        chosen.clear();
        System.out.println(stale.getExactSizeIfKnown());
        CharBuffer view = ByteBuffer.wrap(new byte[] {0, 'o', 0, 'k'}).asReadOnlyBuffer().asCharBuffer();
        System.out.println(new StringBuffer(view).append(N).reverse());
    }
}
