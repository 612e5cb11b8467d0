// Flags that picocli parses.
// jars: picocli
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

public class PicocliFlags {
    @Option(names = "--all")
    boolean all;
    @Option(names = "--brief")
    boolean brief;
    @Option(names = "--colour")
    boolean colour;
    @Option(names = "--dry")
    boolean dry;
    @Option(names = "--exact")
    boolean exact;
    @Option(names = "--force")
    boolean force;
    @Option(names = "--guess")
    boolean guess;
    @Parameters
    String file;

    public static void main(String[] args) throws Exception {
        PicocliFlags given = new PicocliFlags();
        new CommandLine(given).parseArgs(args);
        boolean[] flags = {given.all, given.brief, given.colour, given.dry, given.exact, given.force, given.guess};
        for (boolean flag : flags)
            System.out.println(flag + " " + given.file);
    }
}
