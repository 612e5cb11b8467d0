import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class RangeTest {
    @Test
    public void rises() {
        assertEquals(2, Range.distance(1, 3));
    }

    @Test
    public void falls() {
        assertEquals(3, Range.distance(5, 2));
    }
}
