// Flags that args4j parses.
// jars: args4j
import org.kohsuke.args4j.Argument;
import org.kohsuke.args4j.CmdLineParser;
import org.kohsuke.args4j.Option;

public class Args4jFlags {
    @Option(name = "--all")
    boolean all;
    @Option(name = "--brief")
    boolean brief;
    @Option(name = "--colour")
    boolean colour;
    @Option(name = "--dry")
    boolean dry;
    @Option(name = "--exact")
    boolean exact;
    @Option(name = "--force")
    boolean force;
    @Option(name = "--guess")
    boolean guess;
    @Argument
    String file;

    public static void main(String[] args) throws Exception {
        Args4jFlags given = new Args4jFlags();
        new CmdLineParser(given).parseArgument(args);
        boolean[] flags = {given.all, given.brief, given.colour, given.dry, given.exact, given.force, given.guess};
        for (boolean flag : flags)
            System.out.println(flag + " " + given.file);
    }
}
