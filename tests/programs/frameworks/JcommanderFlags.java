// Flags that JCommander parses.
// jars: jcommander
import com.beust.jcommander.JCommander;
import com.beust.jcommander.Parameter;
import java.util.ArrayList;
import java.util.List;

public class JcommanderFlags {
    @Parameter(names = "--all")
    boolean all;
    @Parameter(names = "--brief")
    boolean brief;
    @Parameter(names = "--colour")
    boolean colour;
    @Parameter(names = "--dry")
    boolean dry;
    @Parameter(names = "--exact")
    boolean exact;
    @Parameter(names = "--force")
    boolean force;
    @Parameter(names = "--guess")
    boolean guess;
    @Parameter
    List<String> file = new ArrayList<>();

    public static void main(String[] args) throws Exception {
        JcommanderFlags given = new JcommanderFlags();
        new JCommander(given).parse(args);
        boolean[] flags = {given.all, given.brief, given.colour, given.dry, given.exact, given.force, given.guess};
        for (boolean flag : flags)
            System.out.println(flag + " " + given.file);
    }
}
