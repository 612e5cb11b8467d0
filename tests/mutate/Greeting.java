class Greeting {
    public static void main(String[] arguments) {
        System.out.println(arguments.length + 2);
    }
}
