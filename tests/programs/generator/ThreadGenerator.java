import java.util.ArrayList;
import java.util.List;

/**
 * Writes race-free programs from threads.table, whose output does not depend on the schedule. A task is a method that
 * works on a box which no other task then has. At most one task at a time may print. What several tasks share takes
 * only changes that commute, and is shown when all have ended.
 */
final class ThreadGenerator extends Generator {
    private static final String PROGRAM = "program";
    private static final int DEPTH = 2;

    private final Table table;
    private final StringBuilder tasks = new StringBuilder();
    private int names;

    /** What a task may do. Only one that knows which thread runs it may use thread-locals. */
    private record Rights(int depth, boolean prints, boolean exits, boolean knowsThread) {
        /** Those of the task that a template names by this word; null if the word names none. */
        Rights of(String word) {
            return switch (word) {
                case "alone" -> new Rights(depth - 1, prints, exits, knowsThread);
                case "beside" -> new Rights(depth - 1, false, false, knowsThread);
                case "pooled" -> new Rights(depth - 1, false, false, false);
                case "brief" -> new Rights(0, false, false, false);
                case "last" -> new Rights(depth - 1, true, false, true);
                default -> null;
            };
        }
    }

    ThreadGenerator(int seed, Table table) {
        super(seed);
        this.table = table;
    }

    @Override
    int options() {
        return 3;
    }

    @Override
    String members() {
        Rights rights = new Rights(DEPTH, true, true, true);
        StringBuilder body = new StringBuilder();
        for (int i = 1 + dice.nextInt(3); i > 0; i--) {
            body.append(statement("plain", rights));
            body.append(statement(dice.nextInt(8) == 0 ? "ending" : "threaded", rights));
        }
        return fill(String.join("\n", table.rows(PROGRAM, "has")), rights) + "\n" + tasks
                + "static void run() throws Exception {\nBox b = new Box();\n" + body + "show(b); showShared();\n}\n";
    }

    private String task(Rights rights) {
        List<String> sections = new ArrayList<>(List.of("plain", "plain", "shared"));
        if (rights.prints()) {
            sections.addAll(List.of("printing", "printing"));
        }
        if (rights.exits() && dice.nextInt(8) == 0) {
            sections.add("exiting");
        }
        if (rights.knowsThread()) {
            sections.add("local");
        }
        if (rights.depth() > 0) {
            sections.add("threaded");
        }
        String name = "task" + names++;
        StringBuilder body = new StringBuilder();
        for (int i = 1 + dice.nextInt(3); i > 0; i--) {
            body.append(statement(pick(sections), rights));
        }
        tasks.append("static void ").append(name).append("(Box b) { try {\n").append(body)
                .append("} catch (Exception e) { throw new AssertionError(e); } }\n");
        return name;
    }

    private String statement(String section, Rights rights) {
        String text = pick("if (#when) ", "", "") + "{ " + pick(table.rows(section, "do")) + " }\n";
        return fill(text, rights);
    }

    private String fill(String template, Rights rights) {
        return Table.fill(template, word -> rights.of(word) != null ? task(rights.of(word))
                : fill(pick(table.rows(PROGRAM, word)), rights));
    }
}
