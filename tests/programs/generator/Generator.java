import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/**
 * Writes random programs for {@link Batch} to run: java Generator KIND TABLES FOLDER FIRST-SEED COUNT. TABLES is the
 * folder of this file. Each program is a class of its own, P and its seed, which ends on every path.
 */
abstract class Generator {
    protected final Random dice;

    Generator(int seed) {
        dice = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static void main(String[] args) throws IOException {
        Path rows = Path.of(args[1], args[0] + ".table");
        Table table = Files.exists(rows) ? new Table(rows) : null;
        int first = Integer.parseInt(args[3]);
        for (int seed = first; seed < first + Integer.parseInt(args[4]); seed++) {
            Generator generator = switch (args[0]) {
                case "state" -> new StateGenerator(seed, table);
                case "threads" -> new ThreadGenerator(seed, table);
                case "initialisers" -> new InitialiserGenerator(seed);
                default -> new LanguageGenerator(seed);
            };
            String members = generator.members();
            String imports = table == null ? "import java.util.*;" : String.join("\n", table.rows("program", "import"));
            String text = "// options: %d\n%s\nclass SELF extends Batch {\n%s}\n"
                    .formatted(generator.options(), imports, members);
            Files.writeString(Path.of(args[2], "P" + seed + ".java"), text.replace("SELF", "P" + seed));
        }
    }

    /** The text of the class, with a static method {@code run}. SELF stands for the class's name. */
    abstract String members();

    /** How many of the batch's options those members need to vary. */
    abstract int options();

    protected String pick(String... choices) {
        return pick(List.of(choices));
    }

    protected <T> T pick(List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }
}
