public class FlaggedTest {
    @org.junit.Test
    public void prices() {
        org.junit.Assert.assertEquals(Flagged.DOUBLE ? 10 : 5, Flagged.price(5));
    }
}
