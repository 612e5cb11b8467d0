// Forty-five optional migrations pass through a deque, a sorted map and a stream into one printed script.
// runs: 1
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

public class MigrationScript {
    @Conditional static boolean STEP00 = Boolean.getBoolean("STEP00");
    @Conditional static boolean STEP01 = Boolean.getBoolean("STEP01");
    @Conditional static boolean STEP02 = Boolean.getBoolean("STEP02");
    @Conditional static boolean STEP03 = Boolean.getBoolean("STEP03");
    @Conditional static boolean STEP04 = Boolean.getBoolean("STEP04");
    @Conditional static boolean STEP05 = Boolean.getBoolean("STEP05");
    @Conditional static boolean STEP06 = Boolean.getBoolean("STEP06");
    @Conditional static boolean STEP07 = Boolean.getBoolean("STEP07");
    @Conditional static boolean STEP08 = Boolean.getBoolean("STEP08");
    @Conditional static boolean STEP09 = Boolean.getBoolean("STEP09");
    @Conditional static boolean STEP10 = Boolean.getBoolean("STEP10");
    @Conditional static boolean STEP11 = Boolean.getBoolean("STEP11");
    @Conditional static boolean STEP12 = Boolean.getBoolean("STEP12");
    @Conditional static boolean STEP13 = Boolean.getBoolean("STEP13");
    @Conditional static boolean STEP14 = Boolean.getBoolean("STEP14");
    @Conditional static boolean STEP15 = Boolean.getBoolean("STEP15");
    @Conditional static boolean STEP16 = Boolean.getBoolean("STEP16");
    @Conditional static boolean STEP17 = Boolean.getBoolean("STEP17");
    @Conditional static boolean STEP18 = Boolean.getBoolean("STEP18");
    @Conditional static boolean STEP19 = Boolean.getBoolean("STEP19");
    @Conditional static boolean STEP20 = Boolean.getBoolean("STEP20");
    @Conditional static boolean STEP21 = Boolean.getBoolean("STEP21");
    @Conditional static boolean STEP22 = Boolean.getBoolean("STEP22");
    @Conditional static boolean STEP23 = Boolean.getBoolean("STEP23");
    @Conditional static boolean STEP24 = Boolean.getBoolean("STEP24");
    @Conditional static boolean STEP25 = Boolean.getBoolean("STEP25");
    @Conditional static boolean STEP26 = Boolean.getBoolean("STEP26");
    @Conditional static boolean STEP27 = Boolean.getBoolean("STEP27");
    @Conditional static boolean STEP28 = Boolean.getBoolean("STEP28");
    @Conditional static boolean STEP29 = Boolean.getBoolean("STEP29");
    @Conditional static boolean STEP30 = Boolean.getBoolean("STEP30");
    @Conditional static boolean STEP31 = Boolean.getBoolean("STEP31");
    @Conditional static boolean STEP32 = Boolean.getBoolean("STEP32");
    @Conditional static boolean STEP33 = Boolean.getBoolean("STEP33");
    @Conditional static boolean STEP34 = Boolean.getBoolean("STEP34");
    @Conditional static boolean STEP35 = Boolean.getBoolean("STEP35");
    @Conditional static boolean STEP36 = Boolean.getBoolean("STEP36");
    @Conditional static boolean STEP37 = Boolean.getBoolean("STEP37");
    @Conditional static boolean STEP38 = Boolean.getBoolean("STEP38");
    @Conditional static boolean STEP39 = Boolean.getBoolean("STEP39");
    @Conditional static boolean STEP40 = Boolean.getBoolean("STEP40");
    @Conditional static boolean STEP41 = Boolean.getBoolean("STEP41");
    @Conditional static boolean STEP42 = Boolean.getBoolean("STEP42");
    @Conditional static boolean STEP43 = Boolean.getBoolean("STEP43");
    @Conditional static boolean STEP44 = Boolean.getBoolean("STEP44");

    record Migration(int number, String table) {}

    public static void main(String[] args) {
        boolean[] pending = {
                STEP00,
                STEP01,
                STEP02,
                STEP03,
                STEP04,
                STEP05,
                STEP06,
                STEP07,
                STEP08,
                STEP09,
                STEP10,
                STEP11,
                STEP12,
                STEP13,
                STEP14,
                STEP15,
                STEP16,
                STEP17,
                STEP18,
                STEP19,
                STEP20,
                STEP21,
                STEP22,
                STEP23,
                STEP24,
                STEP25,
                STEP26,
                STEP27,
                STEP28,
                STEP29,
                STEP30,
                STEP31,
                STEP32,
                STEP33,
                STEP34,
                STEP35,
                STEP36,
                STEP37,
                STEP38,
                STEP39,
                STEP40,
                STEP41,
                STEP42,
                STEP43,
                STEP44,
        };
        Deque<Migration> plan = new ArrayDeque<>();
        for (int i = 0; i < pending.length; i++) {
            Migration migration = new Migration(i, "table" + (char) ('a' + i / 3));
            if (pending[i] && i % 5 == 0)
                plan.addFirst(migration);
            else if (pending[i])
                plan.addLast(migration);
        }
        plan.removeIf(migration -> migration.number() % 11 == 10);

        Map<String, Integer> changes = new TreeMap<>();
        StringJoiner script = new StringJoiner(";\n", "BEGIN;\n", ";\nCOMMIT");
        plan.forEach(migration -> changes.merge(migration.table(), 1, Integer::sum));
        plan.stream().map(m -> "ALTER %s STEP %02d".formatted(m.table(), m.number())).forEach(script::add);
        System.out.println(script);
        changes.forEach((table, count) -> System.out.println(table + " changes " + count + " times"));
        System.out.println("starts with " + plan.peekFirst());
    }
}
