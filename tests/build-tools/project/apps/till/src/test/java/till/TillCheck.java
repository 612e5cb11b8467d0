package till;

public class TillCheck {
    @org.junit.Test
    public void seesItsSibling() {
        org.junit.Assert.assertEquals(5, core.Price.of(5));
    }
}
