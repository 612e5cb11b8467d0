// Commons Codec under eight settings: Base64, hexadecimal, digests and phonetic codes.
// jars: commons-codec
// runs: 8
import java.nio.charset.StandardCharsets;
import org.apache.commons.codec.EncoderException;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.binary.Base64;
import org.apache.commons.codec.binary.Hex;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.codec.language.DoubleMetaphone;
import org.apache.commons.codec.net.QuotedPrintableCodec;

public class Encodings {
    @Conditional static boolean URL_SAFE = Boolean.getBoolean("URL_SAFE");
    @Conditional static boolean WRAPPED = Boolean.getBoolean("WRAPPED");
    @Conditional static boolean LATIN = Boolean.getBoolean("LATIN");
    @Conditional static boolean HEX_ALPHABET = Boolean.getBoolean("HEX_ALPHABET");
    @Conditional static boolean UPPER_CASE = Boolean.getBoolean("UPPER_CASE");
    @Conditional static boolean STRONG = Boolean.getBoolean("STRONG");
    @Conditional static boolean STRICT = Boolean.getBoolean("STRICT");
    @Conditional static boolean LONG_CODES = Boolean.getBoolean("LONG_CODES");

    public static void main(String[] args) throws EncoderException {
        String text = "Grüße aus Köln? ~~~ and a line that is long enough to wrap \t";
        byte[] bytes = text.getBytes(LATIN ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
        Base64 base64 = new Base64(WRAPPED ? 32 : 0, new byte[] {'\n'}, URL_SAFE);
        String encoded = base64.encodeToString(bytes);
        System.out.println(encoded + " " + base64.decode(encoded).length);
        System.out.println(new Base32(HEX_ALPHABET).encodeAsString(bytes));
        System.out.println(Hex.encodeHexString(new DigestUtils(STRONG ? "SHA-256" : "MD5").digest(bytes), !UPPER_CASE));
        System.out.println(new QuotedPrintableCodec(STRICT).encode(text));
        DoubleMetaphone sounds = new DoubleMetaphone();
        if (LONG_CODES) sounds.setMaxCodeLen(8);
        System.out.println(sounds.encode("Schmidtberger") + " " + sounds.encode("Wojciechowski"));
    }
}
