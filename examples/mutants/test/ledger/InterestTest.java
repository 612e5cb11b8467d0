package ledger;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class InterestTest {
    @Test
    public void compounds() {
        assertEquals(1210, Interest.after(2, 1000, 10));
    }

    @Test
    public void countsPayments() {
        assertEquals(4, Interest.payments(1000, 300));
    }

    @Test
    public void describes() {
        assertEquals("fair", Interest.describe(3));
    }
}
