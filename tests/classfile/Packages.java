// Prints the version that the manifest gives the package of each class.
public class Packages {
    public static void main(String[] names) throws Exception {
        for (String name : names) {
            System.out.println(Class.forName(name).getPackage().getImplementationVersion());
        }
    }
}
