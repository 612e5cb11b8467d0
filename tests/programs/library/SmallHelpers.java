// Small classes of the JDK that libraries use in passing, under conditions.
// runs: 1
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.Base64;
import javax.management.ObjectName;

public class SmallHelpers {
    @Conditional static boolean WATCH = Boolean.getBoolean("WATCH");
    @Conditional static boolean WIDE = Boolean.getBoolean("WIDE");

    public static void main(String[] args) throws Exception {
        Object lock = new Object();

        AffineTransform view = new AffineTransform();
        if (WIDE)
            view.scale(2, 1);
        System.out.println(view.transform(new Point2D.Double(3, WATCH ? 4 : 5), null));

        if (WATCH) {
            ByteBuffer bytes = ByteBuffer.allocate(8);
            byte[] text = (WIDE ? "d2lkZQ==" : "aXQ=").getBytes();
            Channels.newChannel(Base64.getDecoder().wrap(new ByteArrayInputStream(text))).read(bytes);
            System.out.println(bytes.position());
            System.out.println(ObjectName.quote(WIDE ? "a*" : "b"));
            System.out.println(SmallHelpers.class.getProtectionDomain().getCodeSource().getLocation().getProtocol());
        }
        synchronized (WIDE ? lock : view) {
            System.out.println(WATCH && Thread.holdsLock(lock));
        }
    }
}
