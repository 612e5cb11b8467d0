// A sparse operation differs from the real class in order or exceptions.
// Thirteen options, so that the sparse collection models engage.
import java.util.LinkedHashMap;
import java.util.Map;

public class SparseCopyLosesOrder {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean P1 = Boolean.getBoolean("P1");
    @Conditional static boolean P2 = Boolean.getBoolean("P2");
    @Conditional static boolean P3 = Boolean.getBoolean("P3");
    @Conditional static boolean P4 = Boolean.getBoolean("P4");
    @Conditional static boolean P5 = Boolean.getBoolean("P5");
    @Conditional static boolean P6 = Boolean.getBoolean("P6");
    @Conditional static boolean P7 = Boolean.getBoolean("P7");
    @Conditional static boolean P8 = Boolean.getBoolean("P8");
    @Conditional static boolean P9 = Boolean.getBoolean("P9");
    @Conditional static boolean P10 = Boolean.getBoolean("P10");
    @Conditional static boolean P11 = Boolean.getBoolean("P11");
    @Conditional static boolean P12 = Boolean.getBoolean("P12");

    enum Step { FETCH, PARSE, CHECK, BUILD, TEST, PACK, SHIP }

    public static void main(String[] args) throws Exception {
        Map<Step, Integer> steps = new LinkedHashMap<>();
        for (Step step : Step.values()) steps.put(step, step.ordinal());
        if (A)
            System.out.println(new LinkedHashMap<>(steps));
    }
}
