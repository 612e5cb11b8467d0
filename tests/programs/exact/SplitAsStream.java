// A class ruled `value` has state, or holds an object of the program.
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class SplitAsStream {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        Stream<String> words = Pattern.compile(",").splitAsStream("a,b,c");
        if (A)
            words = words.map(String::toUpperCase);
        System.out.println(words.collect(Collectors.toList()));
    }
}
