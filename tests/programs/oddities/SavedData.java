// Reflection and serialization see the original class: its members, and its computed serialVersionUID.
// runs: 1
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.Arrays;
import java.util.TreeSet;

public class SavedData {
    @Conditional static boolean MORE = Boolean.getBoolean("MORE");

    static class Account implements Serializable {
        static int opened = 1;
        long balance;

        long deposit() {
            return balance += MORE ? 2 : 1;
        }
    }

    public static void main(String[] args) {
        System.out.println(new Account().deposit());
        System.out.println(ObjectStreamClass.lookup(Account.class).getSerialVersionUID());
        TreeSet<String> members = new TreeSet<>();
        Arrays.stream(Account.class.getDeclaredMethods()).forEach(member -> members.add(member.toString()));
        Arrays.stream(Account.class.getDeclaredFields()).forEach(member -> members.add(member.toString()));
        System.out.println(members);
    }
}
