import java.nio.file.Files;
import java.nio.file.Path;
import vlift.Conditional;

/** Shows what it is given; its first argument picks something more to do. */
public class App {
    @Conditional static boolean LOUD = Boolean.getBoolean("LOUD");
    @Conditional static boolean BROKEN = Boolean.getBoolean("BROKEN");

    static boolean valid() {
        return !BROKEN;
    }

    public static void main(String[] arguments) throws Exception {
        System.out.println(LOUD ? Helper.greeting().toUpperCase() : Helper.greeting());
        for (String argument : arguments) {
            System.out.println("<" + argument + ">");
        }
        switch (arguments.length > 0 ? arguments[0] : "") {
            case "settings" -> System.out.println(System.getProperty("size") + " " + System.getenv("COLOUR"));
            case "input" -> System.out.println(new String(System.in.readAllBytes()));
            case "open" -> String.class.getDeclaredField("hash").setAccessible(true);
            case "version" -> System.out.println(App.class.getPackage().getImplementationVersion());
            case "fail" -> System.out.println(1 / (BROKEN && LOUD ? 0 : 1));
            case "spin" -> spin();
            case "wait" -> {
                Files.writeString(Path.of("pid"), ProcessHandle.current().pid() + "");
                Thread.sleep(60_000);
            }
            default -> { }
        }
    }

    static void spin() {
        while (BROKEN) {
            Helper.greeting();
        }
    }
}
