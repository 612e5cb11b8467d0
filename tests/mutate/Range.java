/** Few enough mutants to try all their combinations. */
class Range {
    static int distance(int a, int b) {
        return a < b ? b - a : a - b;
    }
}
