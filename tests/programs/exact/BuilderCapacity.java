public class BuilderCapacity {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        StringBuilder text = new StringBuilder();
        if (A)
            text.append("a fairly long piece of text, past sixteen");
        System.out.println(text.toString());
        text.setLength(0);
        System.out.println(text.capacity());
    }
}
