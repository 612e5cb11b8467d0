// A result that the JDK shares is recorded as made by the call.
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.Arrays;

public class BeanOrder {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static class Bean {
        public int getSize() {
            return 1;
        }
        public int getAge() {
            return 2;
        }
    }
    static PropertyDescriptor[] properties() throws Exception {
        return Introspector.getBeanInfo(Bean.class).getPropertyDescriptors();
    }

    public static void main(String[] args) throws Exception {
        if (A)
            Arrays.sort(properties(), (x, y) -> y.getName().compareTo(x.getName()));
        for (PropertyDescriptor each : properties()) System.out.println(each.getName());
    }
}
