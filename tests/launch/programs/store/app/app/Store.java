package app;

import api.Tax;
import java.util.ServiceLoader;

public class Store {
    public static void main(String[] args) {
        Tax tax = ServiceLoader.load(Tax.class).findFirst().orElseThrow();
        int total = tax.on(100);
        System.out.println(total + " from " + tax.getClass().getModule() + ", " + ModuleLayer.boot().modules().size());
        if (total > 100) {
            try {
                tax.getClass().getDeclaredField("ON").setAccessible(true);
            } catch (NoSuchFieldException | RuntimeException e) {
                System.out.println(e.getClass());
            }
        }
    }
}
