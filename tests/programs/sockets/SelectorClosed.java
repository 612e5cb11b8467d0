// Some configurations close a selector whose monitor the selecting thread holds; others wake it.
import java.io.IOException;
import java.nio.channels.Selector;

public class SelectorClosed {
    @Conditional
    static boolean CLOSE = Boolean.getBoolean("CLOSE");

    public static void main(String[] args) throws Exception {
        Selector selector = Selector.open();
        Thread thread = new Thread(() -> {
            try {
                selector.select();
            } catch (IOException | IllegalStateException e) {
                // It was closed before the thread began.
                return;
            }
        });
        thread.start();
        Thread.sleep(300);
        System.out.println(thread.getState());
        if (CLOSE)
            selector.close();
        else
            selector.wakeup();
        thread.join();
        System.out.println(selector.isOpen());
    }
}
