import java.util.ArrayList;
import java.util.List;

/**
 * Writes a few classes, interfaces and enums whose initialisers use each other, in cycles too. Configurations come to
 * them in different orders.
 */
final class InitialiserGenerator extends Generator {
    private enum Sort { CLASS, INTERFACE, ENUM }

    private static final List<String> INDIRECT_USES = List.of("Optional.<String>empty().orElseGet(T@::get@)",
            "reflected(() -> T@.class.getDeclaredField(\"b@\").get(null))",
            "reflected(() -> T@.class.getDeclaredMethod(\"get@\").invoke(null))",
            "reflected(() -> Class.forName(T@.class.getName()).getSimpleName())",
            "reflected(() -> java.lang.invoke.MethodHandles.lookup()"
                    + ".findStaticGetter(T@.class, \"a@\", String.class).invoke())");
    private static final String HELPERS = """
            static int phase;
            interface Look { Object get() throws Throwable; }
            static String reflected(Look look) {
                try { return (String) look.get(); } catch (Throwable e) { return e.getClass().getName(); }
            }
            """;

    private final List<Sort> sorts = new ArrayList<>();
    /** The type that is being written; past the last once all are. */
    private int current;

    InitialiserGenerator(int seed) {
        super(seed);
        for (int i = 2 + dice.nextInt(4); i > 0; i--) {
            sorts.add(pick(List.of(Sort.CLASS, Sort.CLASS, Sort.CLASS, Sort.CLASS, Sort.INTERFACE, Sort.ENUM)));
        }
    }

    @Override
    int options() {
        return 3;
    }

    @Override
    String members() {
        StringBuilder text = new StringBuilder(HELPERS);
        for (current = 0; current < sorts.size(); current++) {
            text.append(declaration(current).replace("@", "" + current)).append('\n');
        }
        text.append("static void run() {\n");
        for (int i = 2 + dice.nextInt(3); i > 0; i--) {
            text.append("if (").append(pick("A", "B", "C", "!A", "A != B")).append(") ");
            text.append(dice.nextInt(5) == 0 ? "phase++;" : shown(use())).append('\n');
        }
        for (int type = 0, first = dice.nextInt(sorts.size()); type < sorts.size(); type++) {
            text.append(shown("T@.a@ + T@.b@".replace("@", "" + (first + type) % sorts.size()))).append('\n');
        }
        return text.append("}\n").toString();
    }

    private static String shown(String value) {
        return "try { show(" + value + "); } catch (LinkageError e) { show(e.getClass()); }";
    }

    /** One that fails costs its whole batch runs, so that is rare. */
    private String block() {
        return dice.nextInt(40) == 0 ? "static { if (phase > 0) throw new IllegalStateException(); } "
                : pick("static { show(@); } ", "static { phase++; } ");
    }

    /** The sign @ stands for the type's number. */
    private String declaration(int type) {
        String fields = "static final String a@ = %s; %sstatic %sString b@ = %s;"
                + " static String get@() { return a@ + b@; } static String name@() { return \"t\"; }";
        boolean isInterface = sorts.get(type) == Sort.INTERFACE;
        String block = isInterface || dice.nextInt(5) > 0 ? "" : block();
        String members = fields.formatted(value(), block, pick("", "final "), value());
        return switch (sorts.get(type)) {
            case CLASS -> "static class T@" + parent(" extends", Sort.CLASS, type)
                    + parent(" implements", Sort.INTERFACE, type) + " { " + members + " final String own@ = b@; }";
            case INTERFACE -> "interface T@" + parent(" extends", Sort.INTERFACE, type) + " { " + members
                    + pick("", " default void any@() { }", " default void any@() { }") + " }";
            case ENUM -> "enum T@" + parent(" implements", Sort.INTERFACE, type) + " { ONE(" + value()
                    + "); final String own@; T@(String given) { own@ = given; } " + members + " }";
        };
    }

    private String parent(String keyword, Sort sort, int child) {
        int type = dice.nextInt(child + 1);
        while (type < child && sorts.get(type) != sort) {
            type++;
        }
        return type < child ? keyword + " T" + type : "";
    }

    /** It is no constant, which the compiler would copy, and it stays short however the values nest. */
    private String value() {
        String own = "String.valueOf(" + dice.nextInt(10) + ")";
        return switch (dice.nextInt(10)) {
            case 0, 1, 2, 3 -> own;
            case 4 -> "(" + pick("phase > 0", "phase > 0", "A") + " ? " + use() + " : " + own + ")";
            default -> "Integer.toString((" + own + " + " + use() + ").hashCode() & 255)";
        };
    }

    private String use() {
        int type = dice.nextInt(sorts.size());
        String instance = switch (sorts.get(type)) {
            case CLASS -> "new T@().own@";
            case INTERFACE -> "T@.a@";
            case ENUM -> "(T@.ONE == null ? null : T@.ONE.own@)";
        };
        // The compiler lets no enum's initialiser name its later fields.
        boolean isOwnEnum = type == current && sorts.get(type) == Sort.ENUM;
        String use = isOwnEnum ? "T@.get@()"
                : dice.nextInt(6) == 0 ? pick(INDIRECT_USES)
                : pick("T@.a@", "T@.b@", "T@.get@()", "T@.name@()", instance);
        return use.replace("@", "" + type);
    }
}
