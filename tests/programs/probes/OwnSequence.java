public class OwnSequence {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Word implements CharSequence {
        int reads;
        public int length() {
            return 2;
        }
        public char charAt(int i) {
            reads++;
            return '1';
        }
        public CharSequence subSequence(int a, int b) {
            return this;
        }
    }
    public static void main(String[] args) throws Throwable {
        Word w = new Word();
        if (A)
            p(Integer.parseInt(w, 0, 2, 10));
        p(w.reads);
    }
}
