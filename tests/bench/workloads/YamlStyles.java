// SnakeYAML under eight dumper and loader options.
// jars: snakeyaml
// runs: 8
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;

public class YamlStyles {
    @Conditional static boolean BLOCK = Boolean.getBoolean("BLOCK");
    @Conditional static boolean QUOTED = Boolean.getBoolean("QUOTED");
    @Conditional static boolean WIDE_INDENT = Boolean.getBoolean("WIDE_INDENT");
    @Conditional static boolean START = Boolean.getBoolean("START");
    @Conditional static boolean END = Boolean.getBoolean("END");
    @Conditional static boolean CANONICAL = Boolean.getBoolean("CANONICAL");
    @Conditional static boolean ASCII = Boolean.getBoolean("ASCII");
    @Conditional static boolean NO_DUPLICATES = Boolean.getBoolean("NO_DUPLICATES");

    public static void main(String[] args) {
        DumperOptions options = new DumperOptions();
        if (BLOCK) options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        if (QUOTED) options.setDefaultScalarStyle(DumperOptions.ScalarStyle.DOUBLE_QUOTED);
        if (WIDE_INDENT) options.setIndent(4);
        options.setExplicitStart(START);
        options.setExplicitEnd(END);
        options.setCanonical(CANONICAL);
        options.setAllowUnicode(!ASCII);
        Map<String, Object> service = new LinkedHashMap<>();
        service.put("name", "café");
        service.put("ports", List.of(80, 443));
        service.put("limits", Map.of("memory", "1 GiB"));
        System.out.print(new Yaml(options).dump(service));

        LoaderOptions loading = new LoaderOptions();
        loading.setAllowDuplicateKeys(!NO_DUPLICATES);
        try {
            Object read = new Yaml(loading).load("port: 1\nhosts: [a, b]\nport: 2\n");
            System.out.println(read);
        } catch (YAMLException e) {
            System.out.println("refused: " + e.getClass().getSimpleName());
        }
    }
}
