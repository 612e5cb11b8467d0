import java.util.stream.IntStream;

public class BuilderChars {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        StringBuilder text = new StringBuilder("ab");
        if (A)
            text.append('c');
        IntStream letters = text.chars();
        text.append('d');
        System.out.println(letters.count());
    }
}
