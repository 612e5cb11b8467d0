// A phaser is its own root, and some configurations register a party more.
// runs: 1
import java.util.concurrent.Phaser;

public class PhaserParties {
    @Conditional static boolean HELPER;

    public static void main(String[] args) {
        Phaser phaser = new Phaser(1);
        if (HELPER) {
            phaser.register();
        }
        System.out.println(phaser.arrive() + " " + phaser.getPhase() + " " + phaser.getUnarrivedParties());
    }
}
