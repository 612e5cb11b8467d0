// Links, and so verifies, each class that standard input names. Prints their count.
import java.io.BufferedReader;
import java.io.InputStreamReader;

public class Link {
    public static void main(String[] args) throws Exception {
        int count = 0;
        BufferedReader names = new BufferedReader(new InputStreamReader(System.in));
        for (String name; (name = names.readLine()) != null; count++) {
            Class.forName(name.replace('/', '.'), false, Link.class.getClassLoader()).getDeclaredMethods();
        }
        System.out.println(count);
    }
}
