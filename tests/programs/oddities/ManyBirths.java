// Objects made under a partial context, through locks, hashes and full collections, then changed under a smaller one.
// runs: 1
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public class ManyBirths {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");

    static final class Cell implements Cloneable {
        int value;
        final int[] parts = new int[2];

        synchronized void add(int more) {
            value += more;
            synchronized (parts) {
                parts[more & 1] += more;
            }
        }

        Cell copy() throws CloneNotSupportedException {
            return (Cell) clone();
        }
    }

    static int sum(List<Cell> cells) {
        int sum = 0;
        for (Cell cell : cells) {
            sum = sum * 3 + cell.value + cell.parts[0] - cell.parts[1];
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Cell everywhere = new Cell();
        if (A) {
            List<Cell> cells = new ArrayList<>();
            for (int i = 0; i < 200; i++) {
                cells.add(new Cell());
                cells.get(i).add(i);
                everywhere.add(1);
            }
            Set<Cell> distinct = new HashSet<>(cells);
            System.gc();
            cells.add(cells.get(150).copy());
            for (int i = 0; i < cells.size(); i += 5) {
                if (B) {
                    cells.get(i).add(7);
                }
                cells.get(i).add(2);
            }
            System.out.println(sum(cells) + " " + distinct.containsAll(cells.subList(0, 200)));
        }
        System.out.println(everywhere.value);
    }
}
