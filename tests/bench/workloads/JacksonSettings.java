// Jackson databind under eight mapper features: an invoice is written, and a sloppy one read.
// jars: jackson-databind jackson-core jackson-annotations
// runs: 8
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

public class JacksonSettings {
    @Conditional static boolean INDENT = Boolean.getBoolean("INDENT");
    @Conditional static boolean SORT_KEYS = Boolean.getBoolean("SORT_KEYS");
    @Conditional static boolean ENUM_INDEX = Boolean.getBoolean("ENUM_INDEX");
    @Conditional static boolean UNWRAP_SINGLE = Boolean.getBoolean("UNWRAP_SINGLE");
    @Conditional static boolean LENIENT = Boolean.getBoolean("LENIENT");
    @Conditional static boolean ACCEPT_SINGLE = Boolean.getBoolean("ACCEPT_SINGLE");
    @Conditional static boolean COMMENTS = Boolean.getBoolean("COMMENTS");
    @Conditional static boolean BIG_DECIMALS = Boolean.getBoolean("BIG_DECIMALS");

    public enum State { OPEN, PAID }

    public static class Invoice {
        public String customer;
        public State state;
        public List<String> tags;
        public Map<String, Object> totals;
    }

    public static void main(String[] args) throws java.io.IOException {
        ObjectMapper mapper = new ObjectMapper();
        mapper.configure(SerializationFeature.INDENT_OUTPUT, INDENT);
        mapper.configure(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS, SORT_KEYS);
        mapper.configure(SerializationFeature.WRITE_ENUMS_USING_INDEX, ENUM_INDEX);
        mapper.configure(SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED, UNWRAP_SINGLE);
        mapper.configure(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, !LENIENT);
        mapper.configure(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY, ACCEPT_SINGLE);
        mapper.configure(JsonParser.Feature.ALLOW_COMMENTS, COMMENTS);
        mapper.configure(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, BIG_DECIMALS);

        Invoice invoice = new Invoice();
        invoice.customer = "Leaf & Bean";
        invoice.state = State.PAID;
        invoice.tags = List.of("tea");
        invoice.totals = new LinkedHashMap<>();
        invoice.totals.put("net", 100);
        invoice.totals.put("gross", 119.5);
        System.out.println(mapper.writeValueAsString(invoice));
        for (String text : List.of("{\"tags\": \"one\"}", "{\"extra\": 1}",
                "/* note */ {\"totals\": {\"net\": 1.10}}")) {
            try {
                Invoice read = mapper.readValue(text, Invoice.class);
                System.out.println(read.tags + " " + read.totals);
            } catch (JsonProcessingException e) {
                System.out.println("refused: " + e.getClass().getSimpleName());
            }
        }
    }
}
