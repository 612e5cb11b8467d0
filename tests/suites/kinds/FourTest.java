package kinds;

import static org.junit.Assert.assertFalse;
import static org.junit.Assume.assumeFalse;

import java.util.List;
import org.junit.Ignore;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Verifier;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import vlift.Conditional;

@RunWith(Parameterized.class)
public class FourTest {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");

    @Parameterized.Parameter
    public int number;

    private boolean spoiled;

    @Rule
    public Verifier unspoiled = new Verifier() {
        @Override
        protected void verify() {
            assertFalse(spoiled);
        }
    };

    @Parameterized.Parameters
    public static List<Integer> numbers() {
        return List.of(1, 2);
    }

    @Test
    public void failsByRule() {
        assumeFalse(B);
        spoiled = A && number == 2;
    }

    @Ignore
    @Test
    public void ignored() {}
}
