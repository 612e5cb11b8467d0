package shop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import org.junit.Before;
import org.junit.Test;

/** JUnit 4. */
public class OrderTest {
    private Order order;

    @Before
    public void orderTwoPieces() {
        order = new Order(2500, 2);
    }

    @Test
    public void rebateIsCapped() {
        assertTrue("rebate above 25%", order.rebate() <= 25);
    }

    @Test
    public void firstPaymentIsAtMostTheTotal() {
        assertTrue(order.firstPayment() <= order.total());
    }

    @Test
    public void cashIsRounded() {
        assumeTrue(Flags.ROUND_CASH);
        assertEquals(0, order.total() % 5);
    }

    @Test(expected = IllegalArgumentException.class)
    public void emptyOrderIsRefused() {
        new Order(2500, 0);
    }
}
