package shop;

/** How an order reaches its customer. */
public final class Delivery {
    private Delivery() {}

    static int parcels() {
        return Flags.PICKUP ? 0 : 1;
    }

    public static int fee() {
        int cents = Flags.FREE_SHIPPING ? 0 : 490 * parcels();
        if (Flags.EXPRESS) {
            cents += 900 * parcels();
        }
        if (Flags.GIFT_WRAP) {
            cents += 200;
        }
        return cents;
    }

    public static int cover(int value) {
        if (!Flags.INSURANCE) {
            return 0;
        }
        // The second planted bug: an order that is picked up has no parcel.
        return Flags.EXPRESS ? value / parcels() : value;
    }
}
