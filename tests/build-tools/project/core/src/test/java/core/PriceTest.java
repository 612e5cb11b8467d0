package core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.File;
import org.junit.Test;
import org.junit.experimental.categories.Category;

public class PriceTest {
    @Test
    public void isNet() {
        assertEquals(100, Price.of(100));
    }

    @Test
    public void hasTheBuildsJvm() throws NoSuchFieldException {
        assertEquals("two words", System.getProperty("greeting"));
        assertEquals("from the parent", System.getProperty("origin"));
        assertEquals("a b", System.getenv("SHOP_MODE"));
        assertTrue(new File("main/java/core/Price.java").exists());
        assertThrows(AssertionError.class, () -> {
            assert false;
        });
        String.class.getDeclaredField("value").setAccessible(true);
    }

    @Test
    @Category(Slow.class)
    public void takesLong() {
        assertEquals(0, Price.of(0));
    }
}
