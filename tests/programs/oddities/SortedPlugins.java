// Forty optional elements in a hashed set, a sorted set with the program's comparator, and a stream, all printed.
// runs: 1
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

public class SortedPlugins {
    @Conditional static boolean P00 = Boolean.getBoolean("P00");
    @Conditional static boolean P01 = Boolean.getBoolean("P01");
    @Conditional static boolean P02 = Boolean.getBoolean("P02");
    @Conditional static boolean P03 = Boolean.getBoolean("P03");
    @Conditional static boolean P04 = Boolean.getBoolean("P04");
    @Conditional static boolean P05 = Boolean.getBoolean("P05");
    @Conditional static boolean P06 = Boolean.getBoolean("P06");
    @Conditional static boolean P07 = Boolean.getBoolean("P07");
    @Conditional static boolean P08 = Boolean.getBoolean("P08");
    @Conditional static boolean P09 = Boolean.getBoolean("P09");
    @Conditional static boolean P10 = Boolean.getBoolean("P10");
    @Conditional static boolean P11 = Boolean.getBoolean("P11");
    @Conditional static boolean P12 = Boolean.getBoolean("P12");
    @Conditional static boolean P13 = Boolean.getBoolean("P13");
    @Conditional static boolean P14 = Boolean.getBoolean("P14");
    @Conditional static boolean P15 = Boolean.getBoolean("P15");
    @Conditional static boolean P16 = Boolean.getBoolean("P16");
    @Conditional static boolean P17 = Boolean.getBoolean("P17");
    @Conditional static boolean P18 = Boolean.getBoolean("P18");
    @Conditional static boolean P19 = Boolean.getBoolean("P19");
    @Conditional static boolean P20 = Boolean.getBoolean("P20");
    @Conditional static boolean P21 = Boolean.getBoolean("P21");
    @Conditional static boolean P22 = Boolean.getBoolean("P22");
    @Conditional static boolean P23 = Boolean.getBoolean("P23");
    @Conditional static boolean P24 = Boolean.getBoolean("P24");
    @Conditional static boolean P25 = Boolean.getBoolean("P25");
    @Conditional static boolean P26 = Boolean.getBoolean("P26");
    @Conditional static boolean P27 = Boolean.getBoolean("P27");
    @Conditional static boolean P28 = Boolean.getBoolean("P28");
    @Conditional static boolean P29 = Boolean.getBoolean("P29");
    @Conditional static boolean P30 = Boolean.getBoolean("P30");
    @Conditional static boolean P31 = Boolean.getBoolean("P31");
    @Conditional static boolean P32 = Boolean.getBoolean("P32");
    @Conditional static boolean P33 = Boolean.getBoolean("P33");
    @Conditional static boolean P34 = Boolean.getBoolean("P34");
    @Conditional static boolean P35 = Boolean.getBoolean("P35");
    @Conditional static boolean P36 = Boolean.getBoolean("P36");
    @Conditional static boolean P37 = Boolean.getBoolean("P37");
    @Conditional static boolean P38 = Boolean.getBoolean("P38");
    @Conditional static boolean P39 = Boolean.getBoolean("P39");

    record Plugin(String name, int rank) implements Comparable<Plugin> {
        public int compareTo(Plugin other) {
            return rank - other.rank;
        }
    }

    public static void main(String[] args) {
        boolean[] on = {
            P00, P01, P02, P03, P04, P05, P06, P07, P08, P09,
            P10, P11, P12, P13, P14, P15, P16, P17, P18, P19,
            P20, P21, P22, P23, P24, P25, P26, P27, P28, P29,
            P30, P31, P32, P33, P34, P35, P36, P37, P38, P39,
        };
        Set<String> names = new HashSet<>();
        Set<Plugin> plugins = new TreeSet<>();
        for (int i = 0; i < on.length; i++) {
            if (on[i]) {
                names.add("plugin" + i);
                plugins.add(new Plugin("p" + i, i * 17 % 41));
            }
        }
        System.out.println(names);
        plugins.forEach(System.out::println);
        System.out.println(plugins.stream().map(Plugin::name).collect(Collectors.joining(", ")));
        System.out.println(plugins.stream().map(Plugin::name).sorted().toList());
    }
}
