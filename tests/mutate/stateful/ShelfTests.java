import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class ShelfTests {
    /** JUnit runs the methods by their names' hashes, so in the order of these letters. */
    public static class Auditing {
        @Test
        public void a() {
            Shelf.audit(3);
        }

        @Test
        public void b() {
            int ticket = Shelf.TICKETS[0];
            Shelf.TICKETS[0] = 0;
            assertEquals(0, ticket == 0 ? 0 : ++Late.alarms & 1);
        }

        @Test
        public void c() {
            assertEquals(0, Shelf.depth(3));
        }
    }

    public static class Filling {
        @Test
        public void fills() {
            Shelf.square(3);
            Shelf.mark(1);
            Shelf.label(1);
        }
    }

    public static class Reading {
        @Test
        public void cache() {
            assertEquals(9, (int) Shelf.SQUARES.get(3));
        }

        @Test
        public void constant() {
            assertEquals(8, Shelf.LIMIT);
        }

        @Test
        public void threadLocal() {
            assertEquals("2", Shelf.TRAIL.get().toString());
        }

        @Test
        public void property() {
            assertEquals("3", System.getProperty("shelf"));
        }
    }

    /** Only mutants initialise it, and each must find it new. */
    static class Late {
        static int alarms;
    }
}
