package core;

/** Has a test's name, and no test. */
public class TestPrices {
    static final int SMALL = 5;
}
