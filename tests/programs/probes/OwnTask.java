import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RecursiveTask;

public class OwnTask {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Sum extends RecursiveTask<Integer> {
        List<Integer> l;
        Sum(List<Integer> l) {
            this.l = l;
        }
        protected Integer compute() {
            return l.size();
        }
    }
    public static void main(String[] args) throws Throwable {
        List<Integer> l = new ArrayList<>();
        if (A)
            l.add(1);
        p(new Sum(l).invoke());
    }
}
