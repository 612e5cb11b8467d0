package core.old;

public class LegacyTest {
    @org.junit.Test
    public void isLeftOut() {
        org.junit.Assert.fail("the build does not run this");
    }
}
