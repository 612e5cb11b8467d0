import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Writes programs that read and write one or two of the kinds of state in state.table. Each step has a condition and
 * a place: the method itself, a class's initialiser, a callback of the JDK, or another thread.
 */
final class StateGenerator extends Generator {
    private static final String PROGRAM = "program";
    private static final String CAUGHT = "try { %s } catch (Throwable e) { show(e.getClass()); }";
    /** So many that collections hold optional elements. */
    private static final int MANY_OPTIONS = 14;

    private final Table table;
    private final List<String> states = new ArrayList<>();
    private final StringBuilder members = new StringBuilder();
    private final int holders;
    private int names;

    StateGenerator(int seed, Table table) {
        super(seed);
        this.table = table;
        List<String> all = table.sectionsWith("get");
        states.add(all.get(seed % all.size()));
        if (dice.nextInt(4) == 0) {
            states.add(pick(all));
        }
        holders = pick(List.of(0, 0, 1, 1, 2));
    }

    @Override
    int options() {
        return members.indexOf("isOn(") < 0 ? 2 : MANY_OPTIONS;
    }

    @Override
    String members() {
        members.append("// ").append(String.join(", ", states)).append("\nstatic Object kept;\n");
        StringBuilder body = new StringBuilder();
        for (int state = 0; state < states.size(); state++) {
            for (String row : table.rows(states.get(state), "has")) {
                members.append(fill(row, state)).append('\n');
            }
            for (String row : table.rows(states.get(state), "start")) {
                body.append(CAUGHT.formatted(fill(row, state))).append('\n');
            }
        }
        for (int holder = 0; holder < holders; holder++) {
            String text = fill(pick(table.rows(PROGRAM, "holder")).replace("HOLDER", "H" + holder), 0);
            members.append(text).append('\n');
        }
        // A look or a thread may settle what is conditional, so half the programs have those only at their end.
        boolean isQuiet = dice.nextBoolean();
        for (int i = 3 + holders + dice.nextInt(5); i > 0; i--) {
            String step = holders > 0 && dice.nextInt(3) == 0 ? use(dice.nextInt(holders), !isQuiet)
                    : isQuiet ? fill("#change", 0) : act(pick("#change", "#look"), dice.nextInt(3) == 0);
            body.append(CAUGHT.formatted(fill("if (#when) { " + step + " }", 0))).append('\n');
        }
        List<String> ends = new ArrayList<>(List.of("show(kept);", act("show(#get);", dice.nextBoolean()),
                act("show(#get);", false)));
        for (int holder = 0; holder < holders; holder++) {
            ends.add(use(holder, true) + " show(\"used\"); show(H" + holder + ".SEEN);");
        }
        Collections.shuffle(ends, dice);
        ends.forEach(step -> body.append(CAUGHT.formatted(step)).append('\n'));
        return members.append("static void run() {\n").append(body).append("}\n").toString();
    }

    private String use(int holder, boolean mayBeIndirect) {
        String use = !mayBeIndirect ? pick("HOLDER.touch();", "new HOLDER();")
                : dice.nextBoolean() ? pick(table.rows(PROGRAM, "use")) : place("HOLDER::touch");
        return use.replace("HOLDER", "H" + holder);
    }

    private String act(String template, boolean isElsewhere) {
        String action = fill(template, 0);
        if (!isElsewhere) {
            return action;
        }
        String name = "step" + names++;
        members.append("static void ").append(name).append("() { ").append(CAUGHT.formatted(action)).append(" }\n");
        return place("SELF::" + name);
    }

    private String place(String task) {
        return "Runnable task = " + task + "; " + pick(table.rows(PROGRAM, dice.nextInt(3) == 0 ? "thread" : "place"));
    }

    /** The sign @ makes a name that belongs to this state. */
    private String fill(String template, int state) {
        return Table.fill(template.replace("@", "_" + state), word -> {
            if (word.equals("get") || word.equals("set")) {
                int chosen = dice.nextInt(states.size());
                return fill(pick(table.rows(states.get(chosen), word)), chosen);
            }
            List<String> own = table.rows(states.get(state), word);
            return fill(pick(own.isEmpty() ? table.rows(PROGRAM, word) : own), state);
        });
    }
}
