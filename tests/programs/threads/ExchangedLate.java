// A thread that waits for main's end lets all run side by side; a VarHandle's call in the JDK is linked only then.
import java.util.concurrent.Callable;
import java.util.concurrent.Exchanger;
import java.util.concurrent.FutureTask;

public class ExchangedLate {
    @Conditional static boolean LOUD;

    static void start(Callable<?> work) {
        new Thread(new FutureTask<>(work), "worker").start();
    }

    public static void main(String[] args) throws Exception {
        Exchanger<String> exchanger = new Exchanger<>();
        Thread main = Thread.currentThread();
        start(() -> {
            main.join();
            return null;
        });
        start(() -> exchanger.exchange(LOUD ? "HELLO" : "hello"));
        System.out.println(exchanger.exchange("main"));
    }
}
