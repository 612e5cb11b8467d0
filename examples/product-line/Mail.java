import vlift.Conditional;

/** A product line of mail clients. One valid product forwards, in the clear, what arrived encrypted. */
public class Mail {
    @Conditional static boolean KEYS = Boolean.getBoolean("KEYS");
    @Conditional static boolean ENCRYPT = Boolean.getBoolean("ENCRYPT");
    @Conditional static boolean DECRYPT = Boolean.getBoolean("DECRYPT");
    @Conditional static boolean SIGN = Boolean.getBoolean("SIGN");
    @Conditional static boolean FORWARD = Boolean.getBoolean("FORWARD");
    @Conditional static boolean AUTO_REPLY = Boolean.getBoolean("AUTO_REPLY");

    static final class Message {
        String to;
        boolean confidential;
        boolean encrypted;

        Message(String to) {
            this.to = to;
        }
    }

    static int keyOf(String address) {
        if (!KEYS) {
            throw new IllegalStateException("no key ring");
        }
        return address.equals("office") ? 17 : 0;
    }

    static void send(Message message) {
        if (ENCRYPT && keyOf(message.to) != 0) {
            message.encrypted = true;
            message.confidential = true;
        }
        if (message.confidential && !message.encrypted) {
            throw new IllegalStateException("confidential mail in the clear");
        }
        System.out.println("to " + message.to + (message.encrypted ? ", encrypted" : ""));
        if (SIGN) {
            System.out.println("signed with key " + keyOf("office"));
        }
    }

    static void receive(Message message) {
        if (DECRYPT && keyOf(message.to) != 0) {
            message.encrypted = false;
        }
        if (AUTO_REPLY) {
            send(new Message("sender"));
        }
        if (FORWARD) {
            message.to = "home";
            send(message);
        }
    }

    public static void main(String[] arguments) {
        Message message = new Message("office");
        send(message);
        receive(message);
    }
}
