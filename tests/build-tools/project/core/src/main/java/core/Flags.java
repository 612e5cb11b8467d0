package core;

public final class Flags {
    public static boolean TAX;
    public static Rounding ROUNDING = Rounding.DOWN;

    public enum Rounding { DOWN, UP }

    private Flags() {}
}
