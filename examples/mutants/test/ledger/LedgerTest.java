package ledger;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

public class LedgerTest {
    private final Ledger ledger = new Ledger();

    @Test
    public void addsEntries() {
        assertTrue(ledger.book(500));
        assertTrue(ledger.book(-200));
        assertEquals(300, ledger.balance());
    }

    @Test
    public void refusesAnOverdraft() {
        assertFalse(ledger.book(-1));
        assertEquals(1, ledger.attempts());
    }

    @Test
    public void reverses() {
        ledger.book(70);
        assertEquals(-70, ledger.reversed().balance());
    }
}
