/** The same two tests in each framework, the second tagged as slow. */
public final class Tagged {
    private Tagged() {}

    public interface Slow {
    }

    public static class Three extends junit.framework.TestCase {
        public static junit.framework.Test suite() {
            junit.framework.TestSuite outer = new junit.framework.TestSuite();
            outer.addTestSuite(Three.class);
            return outer;
        }

        public void testFirst() {
            assertTrue(Shop.price(2000) > 0);
        }

        public void testSecond() {
            assertTrue(Shop.price(2000) <= 2000);
        }
    }

    public static class Four {
        @org.junit.Test
        public void first() {
            Shop.price(1);
        }

        @org.junit.Test
        @org.junit.experimental.categories.Category(Slow.class)
        public void second() {
            Shop.price(2);
        }
    }

    public static class Five {
        @org.junit.jupiter.api.Test
        void first() {
            Shop.price(1);
        }

        @org.junit.jupiter.api.Test
        @org.junit.jupiter.api.Tag("Slow")
        void second() {
            Shop.price(2);
        }
    }

    public static class Ng {
        @org.testng.annotations.Test
        public void first() {
            Shop.price(1);
        }

        @org.testng.annotations.Test(groups = "Slow")
        public void second() {
            Shop.price(2);
        }
    }

    public static class NgFixture {
        @org.testng.annotations.BeforeMethod
        public void prepare() {
            org.testng.Assert.assertFalse(Flags.TAX);
        }

        @org.testng.annotations.Test
        public void first() {
            Shop.price(1);
        }
    }

    /** Of a framework that vtest does not know. */
    public static class Stranger {
        @other.Test
        public void first() {
            Shop.price(1);
        }
    }
}
