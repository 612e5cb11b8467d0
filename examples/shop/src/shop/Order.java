package shop;

/** Some pieces of one article. Amounts are in cents. */
public final class Order {
    private final int unitPrice;
    private final int quantity;

    public Order(int unitPrice, int quantity) {
        if (quantity <= 0) {
            throw new IllegalArgumentException("quantity " + quantity);
        }
        this.unitPrice = unitPrice;
        this.quantity = quantity;
    }

    public int listPrice() {
        return unitPrice * quantity;
    }

    /** In percent. Management allows at most 25. */
    public int rebate() {
        int percent = 0;
        if (Flags.DISCOUNT) {
            percent += 10;
        }
        if (Flags.COUPONS) {
            percent += 12;
        }
        if (Flags.BULK_PRICE && quantity >= 10) {
            percent += 3;
        } else if (Flags.LOYALTY) {
            percent += 5; // the first planted bug: nothing caps the sum
        }
        return percent;
    }

    public int goods() {
        int cents = listPrice() * (100 - rebate()) / 100;
        return Flags.EURO ? cents * 9 / 10 : cents;
    }

    public int tax() {
        return Flags.TAX ? goods() * (Flags.REDUCED_TAX ? 7 : 19) / 100 : 0;
    }

    public int total() {
        int cents = goods() + tax();
        return Flags.ROUND_CASH ? (cents + 2) / 5 * 5 : cents;
    }

    public int firstPayment() {
        return Flags.INSTALMENTS ? (total() + 2) / 3 : total();
    }
}
