import java.io.Reader;
import java.util.List;

/** Each line that has mutants names their operators in a comment. The rest is the compiler's. */
class Idioms {
    enum Colour { RED }

    record Point(int x) {}

    static int count;
    static final int FIRST = count + 1;

    static void loops(int[] numbers, List<String> words) {
        for (int number : numbers) {
            for (String word : words) {
                count = -number; // negation
            }
        }
    }

    static void checks(String word, Colour colour) {
        assert count > 0 : count + 1;
        switch (word) {
            case "Aa", "BB" -> count = 1;
            case "c" -> count = 2;
            default -> count = 3;
        }
        switch (colour) {
            case RED -> count = 4;
        }
    }

    static void closes(Reader given) throws Exception {
        try (Reader reader = given) {
            reader.reset(); // void-call
        }
    }

    static boolean copies(int n) {
        try {
            if (n < 0) { // boundary condition
                return true; // return-false
            }
            n += 2; // increment
        } finally {
            count *= n; // arithmetic
        }
        return false; // return-true
    }

    static Object results(long n) {
        java.util.function.Supplier<String> text = () -> "x"; // return-empty
        java.util.function.LongSupplier number = () -> n; // return-zero
        return text; // return-null
    }
}
