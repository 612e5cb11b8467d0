import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.ObjectInputStream;
import java.io.Serializable;

public class InitByReading {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static class Note implements Serializable {
        private static final long serialVersionUID = 1;
        static {
            p("loaded");
        }
        static void load() {}
    }
    public static void main(String[] args) throws Throwable {
        byte[] name = Note.class.getName().getBytes();
        ByteArrayOutputStream o = new ByteArrayOutputStream();
        DataOutputStream d = new DataOutputStream(o);
        d.writeInt(0xACED0005);
        d.writeShort(0x7372);
        d.writeUTF(Note.class.getName());
        d.writeLong(1);
        d.write(new byte[] {2, 0, 0, 0x78, 0x70});
        if (A)
            Note.load();
        p(new ObjectInputStream(new ByteArrayInputStream(o.toByteArray())).readObject() != null);
    }
}
