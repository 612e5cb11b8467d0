import vlift.Conditional;

/** A blog with two plug-ins that each work alone. Together, the smiley plug-in eats the end of the weather tag. */
public class Blog {
    @Conditional static boolean SMILEY = Boolean.getBoolean("SMILEY");
    @Conditional static boolean WEATHER = Boolean.getBoolean("WEATHER");
    @Conditional static boolean FAHRENHEIT = Boolean.getBoolean("FAHRENHEIT");
    @Conditional static boolean STATISTICS = Boolean.getBoolean("STATISTICS");

    static int views;

    static String temperature() {
        int celsius = 30;
        return FAHRENHEIT ? (celsius * 9 / 5 + 32) + " F" : celsius + " C";
    }

    static String render(String post) {
        if (STATISTICS) {
            views++;
        }
        if (SMILEY) {
            post = post.replace(":]", "<smile>");
        }
        if (WEATHER) {
            post = post.replace("[:weather:]", temperature());
        }
        return post;
    }

    public static void main(String[] arguments) {
        System.out.println("My blog");
        System.out.println(render("It is [:weather:] outside :]"));
    }
}
