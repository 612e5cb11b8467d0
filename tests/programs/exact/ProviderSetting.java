// A security provider is a table of properties, which only some configurations change.
import java.security.MessageDigest;
import java.util.Properties;

public class ProviderSetting {
    @Conditional
    static boolean A;

    public static void main(String[] args) throws Exception {
        Properties provider = MessageDigest.getInstance("SHA-256").getProvider();
        int before = provider.size();
        if (A)
            provider.setProperty("shop", "open");
        System.out.println(provider.size() - before);
    }
}
