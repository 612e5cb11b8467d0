package core;

public class PriceIT {
    @org.junit.Test
    public void isLeftOut() {
        org.junit.Assert.fail("the build does not run this");
    }
}
