package kinds;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

class FiveTest {
    static class Objection implements AfterEachCallback {
        @Override
        public void afterEach(ExtensionContext context) {
            assertFalse(FourTest.B);
        }
    }

    @AfterAll
    static void tearDown() {
        assertFalse(FourTest.A && FourTest.B);
    }

    @Test
    @ExtendWith(Objection.class)
    void failsByExtension() {}

    @TestFactory
    List<DynamicTest> made() {
        return List.of(dynamicTest("one", () -> {}), dynamicTest("two", () -> assertFalse(FourTest.A)));
    }

    @Nested
    @Disabled
    class Inner {
        @Test
        void disabled() {}
    }
}
