// A recursion too deep for lifted code, while a lock file exists that the program removes afterwards.
import java.io.File;
import java.io.IOException;
import vlift.Conditional;

public class LockFile {
    @Conditional static boolean DEEPER = Boolean.getBoolean("DEEPER");

    static int count(int left) {
        return left == 0 ? 0 : count(left - 1) + 1;
    }

    public static void main(String[] args) throws IOException {
        File lock = new File("lock");
        System.out.println(lock.createNewFile() + " " + count(DEEPER ? 7000 : 6000) + " " + lock.delete());
    }
}
