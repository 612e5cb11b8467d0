// A worker thread prices an order from conditional values while the main thread only waits to join it.
// runs: 1
public class JoinedWorker {
    @Conditional
    static boolean BULK = Boolean.getBoolean("BULK");
    @Conditional
    static boolean MEMBER = Boolean.getBoolean("MEMBER");
    @Conditional
    static boolean COUPON = Boolean.getBoolean("COUPON");
    @Conditional
    static boolean EXPRESS = Boolean.getBoolean("EXPRESS");
    @Conditional
    static boolean ABROAD = Boolean.getBoolean("ABROAD");
    @Conditional
    static boolean INSURED = Boolean.getBoolean("INSURED");
    @Conditional
    static boolean GIFT_WRAP = Boolean.getBoolean("GIFT_WRAP");
    @Conditional
    static boolean ITEMISED = Boolean.getBoolean("ITEMISED");

    static final int[] PRICES = {1_250, 480, 3_999, 75};

    static class Pricing implements Runnable {
        private final int quantity;
        private final int discountPercent;
        int goods;
        int shipping;
        int extras;

        Pricing(int quantity, int discountPercent) {
            this.quantity = quantity;
            this.discountPercent = discountPercent;
        }

        @Override
        public void run() {
            for (int price : PRICES)
                goods += price * quantity * (100 - discountPercent) / 100;
            if (COUPON)
                goods -= 500;
            shipping = EXPRESS ? 1_200 : 450;
            if (ABROAD)
                shipping *= 3;
            if (INSURED)
                extras += goods / 50;
            if (GIFT_WRAP)
                extras += 150 * PRICES.length;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Pricing pricing = new Pricing(BULK ? 12 : 1, MEMBER ? 10 : 0);
        Thread worker = new Thread(pricing, "pricing");
        worker.start();
        worker.join();
        if (ITEMISED) {
            System.out.println("goods " + pricing.goods);
            System.out.println("shipping " + pricing.shipping);
            System.out.println("extras " + pricing.extras);
        }
        System.out.println("total " + (pricing.goods + pricing.shipping + pricing.extras));
    }
}
