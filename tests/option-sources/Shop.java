/** Asks for flags in each way that --switch knows. On the plain JVM, each follows the property of its name. */
public class Shop {
    interface Named {
        String name();

        default boolean isActive() {
            return Boolean.getBoolean(name());
        }
    }

    enum Feature implements Named { WRAP, UNASKED }

    interface Toggles {
        Boolean isOn(long user, String name, double weight);
    }

    static class Base {
        public Boolean isOn(long user, String name, double weight) {
            while (user > 0) {
                user--;
            }
            return Boolean.getBoolean(name);
        }
    }

    static class Inheriting extends Base implements Toggles {
    }

    static Integer LIMIT = Integer.getInteger("LIMIT");

    public static void main(String[] args) {
        Toggles lambda = (user, name, weight) -> Boolean.getBoolean(name);
        System.out.println("wrap " + Feature.WRAP.isActive() + ", limit " + LIMIT);
        System.out.println("rush " + lambda.isOn(1, args.length > 0 ? "LATE" : "RUSH", 0.5));
        System.out.println("rush " + new Inheriting().isOn(2, "RUSH", 0.5));
        System.out.println("no toggles " + new Base().isOn(2, "LATE", 0.5));
    }
}
