// Two long jobs that each belong to one option, so their many objects exist in only half of the configurations.
import java.util.ArrayList;
import java.util.List;

public class OptionalWork {
    @Conditional static boolean TREES = Boolean.getBoolean("TREES");
    @Conditional static boolean LISTS = Boolean.getBoolean("LISTS");
    @Conditional static boolean LABELS = Boolean.getBoolean("LABELS");

    static final class Tree {
        final int key;
        int weight;
        Tree left;
        Tree right;

        Tree(int key) {
            this.key = key;
        }

        static Tree insert(Tree tree, int key) {
            if (tree == null) {
                return new Tree(key);
            }
            tree.weight++;
            if (key < tree.key) {
                tree.left = insert(tree.left, key);
            } else {
                tree.right = insert(tree.right, key);
            }
            return tree;
        }
    }

    static long growTrees() {
        long sum = 0;
        for (int round = 0, seed = 1; round < 1_500; round++) {
            Tree tree = null;
            for (int i = 0; i < 2_000; i++) {
                seed = seed * 1_103_515_245 + 12_345;
                tree = Tree.insert(tree, seed >>> 8);
            }
            sum += tree.left == null ? 0 : tree.left.weight;
        }
        return sum;
    }

    static long fillLists() {
        long sum = 0;
        for (int round = 0; round < 600_000; round++) {
            List<int[]> rows = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                int[] row = new int[4];
                row[i & 3] = round ^ i;
                rows.add(row);
            }
            for (int[] row : rows) {
                sum += row[round & 3];
            }
        }
        return sum;
    }

    public static void main(String[] args) {
        if (TREES) {
            long sum = growTrees();
            System.out.println((LABELS ? "trees " : "") + sum);
        }
        if (LISTS) {
            long sum = fillLists();
            System.out.println((LABELS ? "lists " : "") + sum);
        }
    }
}
