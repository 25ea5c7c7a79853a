package cress.lib.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Hashes in lower-case hexadecimal. A string is hashed as its UTF-8 bytes; anything else is read as a source. */
public final class Digests {
    private static final String HMAC = "HmacSHA256";
    private static final int CHUNK_SIZE = 8192;

    private Digests() {}

    public static String digest(String algorithm, @Nullable Object data) throws IOException, GeneralSecurityException {
        MessageDigest digest = MessageDigest.getInstance(algorithm);
        try (InputStream bytes = open(data)) {
            bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String hmacSha256(@Nullable Object key, @Nullable Object message)
            throws IOException, GeneralSecurityException {
        byte[] secret = Sources.readBytes(key instanceof String text ? Utf8.encode(text) : key);
        Mac mac = Mac.getInstance(HMAC);
        // The JDK refuses an empty key. HMAC pads its key with zeros, so one zero byte is the same key.
        mac.init(new SecretKeySpec(secret.length == 0 ? new byte[1] : secret, HMAC));
        try (InputStream bytes = open(message)) {
            byte[] chunk = new byte[CHUNK_SIZE];
            for (int count = bytes.read(chunk); count >= 0; count = bytes.read(chunk)) {
                mac.update(chunk, 0, count);
            }
        }
        return HexFormat.of().formatHex(mac.doFinal());
    }

    private static InputStream open(@Nullable Object data) throws IOException {
        return Sources.inputStream(data instanceof String text ? Utf8.encode(text) : data, null);
    }
}
