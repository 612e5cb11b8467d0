package core;

public final class Price {
    private Price() {}

    public static int of(int net) {
        return Flags.TAX ? net + net / 10 : net;
    }
}
