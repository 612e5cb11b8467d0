class Flagged {
    static boolean DOUBLE;

    static int price(int base) {
        return DOUBLE ? base * 2 : base;
    }
}
