// Commons CLI under eight settings of its options, parser and help formatter.
// jars: commons-cli
// runs: 8
import java.io.PrintWriter;
import java.io.StringWriter;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.HelpFormatter;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

public class CommandLines {
    @Conditional static boolean VERBOSE = Boolean.getBoolean("VERBOSE");
    @Conditional static boolean REQUIRED = Boolean.getBoolean("REQUIRED");
    @Conditional static boolean MANY_FILES = Boolean.getBoolean("MANY_FILES");
    @Conditional static boolean PARTIAL = Boolean.getBoolean("PARTIAL");
    @Conditional static boolean STOP_EARLY = Boolean.getBoolean("STOP_EARLY");
    @Conditional static boolean NARROW = Boolean.getBoolean("NARROW");
    @Conditional static boolean UNSORTED = Boolean.getBoolean("UNSORTED");
    @Conditional static boolean EQUALS = Boolean.getBoolean("EQUALS");

    public static void main(String[] args) {
        Options options = new Options();
        options.addOption(Option.builder("o").longOpt("output").hasArg().required(REQUIRED).desc("where to write")
                .build());
        options.addOption(Option.builder("f").longOpt("file").numberOfArgs(MANY_FILES ? Option.UNLIMITED_VALUES : 1)
                .desc("what to read, which may be given several times over").build());
        if (VERBOSE) options.addOption("v", "verbose", false, "say what happens");
        for (String line : new String[] {"-o out -f a b", "--verb --out=x rest -f c", "-v"}) {
            try {
                CommandLine parsed = new DefaultParser(PARTIAL).parse(options, line.split(" "), STOP_EARLY);
                System.out.println(parsed.getOptionValue("o", "none") + " " + parsed.hasOption("v") + " "
                        + parsed.getArgList());
            } catch (ParseException e) {
                System.out.println(e.getMessage());
            }
        }
        HelpFormatter help = new HelpFormatter();
        if (UNSORTED) help.setOptionComparator(null);
        if (EQUALS) help.setLongOptSeparator("=");
        StringWriter text = new StringWriter();
        help.printHelp(new PrintWriter(text), NARROW ? 44 : 80, "tool", "Converts files.", options, 1, 2, "", true);
        System.out.print(text);
    }
}
