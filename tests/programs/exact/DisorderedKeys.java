// A key changes while it is in a TreeSet of optional elements, so that the shape of the real tree decides a search.
// runs: 3
import java.util.TreeSet;

public class DisorderedKeys {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");
    @Conditional
    static boolean D = Boolean.getBoolean("D");
    @Conditional
    static boolean E = Boolean.getBoolean("E");
    @Conditional
    static boolean F = Boolean.getBoolean("F");
    @Conditional
    static boolean G = Boolean.getBoolean("G");
    @Conditional
    static boolean H = Boolean.getBoolean("H");
    @Conditional
    static boolean I = Boolean.getBoolean("I");
    @Conditional
    static boolean J = Boolean.getBoolean("J");
    @Conditional
    static boolean K = Boolean.getBoolean("K");
    @Conditional
    static boolean L = Boolean.getBoolean("L");
    @Conditional
    static boolean M = Boolean.getBoolean("M");

    static class Key implements Comparable<Key> {
        int rank;

        Key(int rank) {
            this.rank = rank;
        }

        @Override
        public int compareTo(Key other) {
            return rank - other.rank;
        }
    }

    public static void main(String[] args) {
        boolean[] wanted = {A, B, C, D, E, F, G, H, I, J, K, L, M};
        Key[] keys = new Key[wanted.length];
        TreeSet<Key> set = new TreeSet<>();
        boolean all = true;
        for (int i = 0; i < keys.length; i++) {
            keys[i] = new Key(i);
            all &= wanted[i];
            if (wanted[i]) {
                set.add(keys[i]);
            }
        }
        if (all) {
            keys[3].rank = 99;
        }
        for (Key key : keys) {
            System.out.println(set.contains(key));
        }
    }
}
