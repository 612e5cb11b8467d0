package shop;

import vlift.Conditional;

/** The shop's twenty feature flags. */
public final class Flags {
    @Conditional public static boolean EURO = Boolean.getBoolean("EURO");
    @Conditional public static boolean DISCOUNT = Boolean.getBoolean("DISCOUNT");
    @Conditional public static boolean BULK_PRICE = Boolean.getBoolean("BULK_PRICE");
    @Conditional public static boolean COUPONS = Boolean.getBoolean("COUPONS");
    @Conditional public static boolean LOYALTY = Boolean.getBoolean("LOYALTY");
    @Conditional public static boolean GIFT_WRAP = Boolean.getBoolean("GIFT_WRAP");
    @Conditional public static boolean EXPRESS = Boolean.getBoolean("EXPRESS");
    @Conditional public static boolean FREE_SHIPPING = Boolean.getBoolean("FREE_SHIPPING");
    @Conditional public static boolean INSURANCE = Boolean.getBoolean("INSURANCE");
    @Conditional public static boolean PICKUP = Boolean.getBoolean("PICKUP");
    @Conditional public static boolean TAX = Boolean.getBoolean("TAX");
    @Conditional public static boolean REDUCED_TAX = Boolean.getBoolean("REDUCED_TAX");
    @Conditional public static boolean ROUND_CASH = Boolean.getBoolean("ROUND_CASH");
    @Conditional public static boolean INSTALMENTS = Boolean.getBoolean("INSTALMENTS");
    @Conditional public static boolean BACKORDER = Boolean.getBoolean("BACKORDER");
    @Conditional public static boolean RESERVE = Boolean.getBoolean("RESERVE");
    @Conditional public static boolean AUDIT = Boolean.getBoolean("AUDIT");
    @Conditional public static boolean CACHE = Boolean.getBoolean("CACHE");
    @Conditional public static boolean NEWSLETTER = Boolean.getBoolean("NEWSLETTER");
    @Conditional public static boolean DARK_MODE = Boolean.getBoolean("DARK_MODE");

    private Flags() {}
}
