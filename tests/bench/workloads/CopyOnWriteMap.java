// A copy-on-write HashMap is filled inside one optional feature. No key or value is conditional.
// runs: 1
// slowdown: 3
import java.util.HashMap;
import java.util.Map;

public class CopyOnWriteMap {
    @Conditional
    static boolean PLUGINS = Boolean.getBoolean("PLUGINS");

    static int register(String[] keys) {
        Map<String, String> names = new HashMap<>();
        for (String key : keys) {
            names = new HashMap<>(names);
            names.put(key, key);
        }
        return names.size();
    }

    public static void main(String[] args) {
        String[] keys = new String[30];
        for (int i = 0; i < keys.length; i++)
            keys[i] = "key" + i;
        int total = 0;
        if (PLUGINS) {
            for (int plugin = 0; plugin < 20_000; plugin++)
                total += register(keys);
        }
        System.out.println(total + " names registered");
    }
}
