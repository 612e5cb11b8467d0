// A cyclic definition overflows the stack in every configuration and is caught; options act before and after it.
// runs: 1
import java.util.LinkedHashMap;
import java.util.Map;

public class CaughtOverflow {
    @Conditional
    static boolean HIGH_RENT = Boolean.getBoolean("HIGH_RENT");
    @Conditional
    static boolean HEATING = Boolean.getBoolean("HEATING");
    @Conditional
    static boolean PARKING = Boolean.getBoolean("PARKING");
    @Conditional
    static boolean QUARTERLY = Boolean.getBoolean("QUARTERLY");
    @Conditional
    static boolean TERSE = Boolean.getBoolean("TERSE");
    @Conditional
    static boolean NAMES = Boolean.getBoolean("NAMES");
    @Conditional
    static boolean TOTAL = Boolean.getBoolean("TOTAL");
    @Conditional
    static boolean COUNT_ERRORS = Boolean.getBoolean("COUNT_ERRORS");

    interface Formula {
        int value();
    }

    static class Cell implements Formula {
        Formula formula;

        Cell(Formula formula) {
            this.formula = formula;
        }

        @Override
        public int value() {
            return formula.value();
        }
    }

    record Constant(int value) implements Formula {
    }

    record Sum(Formula left, Formula right) implements Formula {
        @Override
        public int value() {
            return left.value() + right.value();
        }
    }

    static Map<String, Cell> sheet() {
        Cell rent = new Cell(new Constant(HIGH_RENT ? 1_400 : 900));
        Cell extras = new Cell(new Sum(new Constant(HEATING ? 120 : 0), new Constant(PARKING ? 60 : 0)));
        Cell deposit = new Cell(null);
        deposit.formula = new Sum(deposit, new Constant(1));

        Map<String, Cell> sheet = new LinkedHashMap<>();
        sheet.put("rent", rent);
        sheet.put("deposit", deposit);
        sheet.put("extras", extras);
        sheet.put("housing", new Cell(new Sum(rent, extras)));
        return sheet;
    }

    public static void main(String[] args) {
        int total = 0;
        int errors = 0;
        for (Map.Entry<String, Cell> entry : sheet().entrySet()) {
            String shown;
            try {
                int value = entry.getValue().value() * (QUARTERLY ? 3 : 1);
                total += value;
                shown = Integer.toString(value);
            } catch (StackOverflowError e) {
                errors++;
                shown = TERSE ? "#CYCLE" : "refers to itself";
            }
            System.out.println(NAMES ? entry.getKey() + ": " + shown : shown);
        }
        if (TOTAL)
            System.out.println("total " + total);
        if (COUNT_ERRORS)
            System.out.println(errors + " in error");
    }
}
