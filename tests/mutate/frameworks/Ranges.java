import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RangeTest again, in the other frameworks, beside a test that no mutant concerns. */
public class Ranges {
    static void check(int wanted, int a, int b) {
        if (Range.distance(a, b) != wanted) {
            throw new AssertionError();
        }
    }

    public static class Three extends junit.framework.TestCase {
        public void testRises() {
            check(2, 1, 3);
        }

        public void testFalls() {
            check(3, 5, 2);
        }

        public void testOther() {
        }
    }

    static class Five {
        @org.junit.jupiter.api.Test
        void rises() {
            check(2, 1, 3);
        }

        @ParameterizedTest
        @ValueSource(ints = 5)
        void falls(int from) {
            check(3, from, 2);
        }

        @org.junit.jupiter.api.Test
        void other() {
        }
    }

    @org.testng.annotations.Test
    public static class Ng {
        public void rises() {
            check(2, 1, 3);
        }

        public void falls() {
            check(3, 5, 2);
        }

        public void other() {
        }
    }
}
