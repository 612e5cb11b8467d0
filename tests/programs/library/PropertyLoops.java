// Loops over the system's properties, of which one differs between configurations.
// runs: 1
import java.util.Iterator;
import java.util.Map;
import java.util.Properties;

public class PropertyLoops {
    @Conditional static boolean FAST = Boolean.getBoolean("FAST");
    @Conditional static boolean LOUD = Boolean.getBoolean("LOUD");

    static boolean isOurs(Object name) {
        return ((String) name).startsWith("shop.");
    }

    public static void main(String[] args) {
        System.setProperty("shop.speed", FAST ? "high" : "low");
        System.setProperty("shop.old", "yes");
        Properties all = System.getProperties();
        for (Iterator<Map.Entry<Object, Object>> entries = all.entrySet().iterator(); entries.hasNext();) {
            Map.Entry<Object, Object> entry = entries.next();
            if (entry.getKey().equals("shop.old"))
                entries.remove();
            else if (isOurs(entry.getKey()) && LOUD)
                System.out.println(entry.setValue("HIGH") + " " + entry);
        }
        all.forEach((name, value) -> System.out.print(isOurs(name) ? name + "=" + value + "\n" : ""));
        System.out.println(all.keySet().stream().filter(PropertyLoops::isOurs).toList());
        System.out.println(((Properties) all.clone()).get("shop.speed"));
        if (LOUD)
            System.setProperty("shop.volume", "11");
        System.out.println(all.containsKey("shop.volume") + " " + all.getOrDefault("shop.volume", "5"));
    }
}
