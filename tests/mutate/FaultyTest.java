public class FaultyTest {
    @org.junit.Test
    public void leavesOutTheHole() {
        org.junit.Assert.assertEquals(23, Faulty.area(8, 3, 1));
    }
}
