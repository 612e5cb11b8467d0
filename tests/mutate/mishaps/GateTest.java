import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import org.junit.Test;

public class GateTest {
    @Test
    public void a() {
        Gate.exits(false);
    }

    @Test
    public void b() {
        Gate.exits(false);
        Gate.waits(false);
    }

    @Test
    public void c() {
        Gate.leaks(false);
        assertNull(Gate.LOG.getLevel());
    }

    @Test
    public void d() {
        assertEquals(1, Gate.next(0) & 1);
        assertNull(Gate.LOG.getLevel());
    }
}
