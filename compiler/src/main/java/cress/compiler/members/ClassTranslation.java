package cress.compiler.members;

import cress.lang.Util;
import cress.runtime.base.ClassAliases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@link ClassAliases} to a class file, so that Java code which was compiled against Clojure links against
 * Cress. Every name in a class file is text in its constant pool, so nothing after the pool changes.
 */
public final class ClassTranslation {
    /** Marks a copy of Clojure itself, whose classes are never taken for a library's. */
    public static final String CLOJURE_MARK = "clojure/lang/RT.class";

    /** That of the URLs under which the system class loader finds translated classes. */
    public static final String PROTOCOL = "cress-translated";

    private static final String PREFIX = "clojure/";
    private static final String CLOJURE_FOLDER = "clojure/lang/";
    private static final String CRESS_FOLDER = "cress/lang/";
    private static final int POOL_COUNT_OFFSET = 8;
    private static final int MAX_TEXT_LENGTH = 0xFFFF;

    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int METHOD_HANDLE = 15;
    private static final int METHOD_TYPE = 16;
    private static final int MODULE = 19;
    private static final int PACKAGE = 20;

    private ClassTranslation() {}

    /** Returns the same array if the class needs no change, or is malformed, which is for the JVM to report. */
    public static byte[] translate(byte[] classFile) {
        // One character for each byte, so that offsets agree and other text passes through intact.
        String content = new String(classFile, StandardCharsets.ISO_8859_1);
        if (!content.contains(PREFIX)) {
            return classFile;
        }
        try {
            return rewrite(classFile, content, nameOffsets(ByteBuffer.wrap(classFile)));
        } catch (IndexOutOfBoundsException malformed) {
            return classFile;
        }
    }

    /** Returns the path of a class file once it is translated. Some libraries put their classes in Clojure's package. */
    public static String translatePath(String path) {
        return path.startsWith(CLOJURE_FOLDER) && path.endsWith(".class")
                ? CRESS_FOLDER + path.substring(CLOJURE_FOLDER.length())
                : path;
    }

    /** The inverse of {@link #translatePath}. */
    public static String originalPath(String path) {
        return path.startsWith(CRESS_FOLDER) ? CLOJURE_FOLDER + path.substring(CRESS_FOLDER.length()) : path;
    }

    /** Returns where the class path itself has a class file, which is behind any translation of it. */
    public static @Nullable URL untranslated(String classFile, ClassLoader loader) {
        try {
            for (Enumeration<URL> urls = loader.getResources(classFile); urls.hasMoreElements(); ) {
                URL url = urls.nextElement();
                if (!url.getProtocol().equals(PROTOCOL)) {
                    return url;
                }
            }
            return null;
        } catch (IOException e) {
            throw Util.sneakyThrow(e);
        }
    }

    /** Returns where each text of the pool has its length, leaving out the texts that are only string literals. */
    private static BitSet nameOffsets(ByteBuffer file) {
        int[] textOffsets = new int[file.getChar(POOL_COUNT_OFFSET)];
        BitSet literals = new BitSet();
        BitSet classNames = new BitSet();
        int offset = POOL_COUNT_OFFSET + 2;
        for (int index = 1; index < textOffsets.length; index++) {
            int tag = file.get(offset++);
            switch (tag) {
                case UTF8 -> textOffsets[index] = offset;
                case STRING -> literals.set(file.getChar(offset));
                case CLASS -> classNames.set(file.getChar(offset));
                case LONG, DOUBLE -> index++;
                default -> {}
            }
            offset += switch (tag) {
                case UTF8 -> 2 + file.getChar(offset);
                case LONG, DOUBLE -> 8;
                case CLASS, STRING, METHOD_TYPE, MODULE, PACKAGE -> 2;
                case METHOD_HANDLE -> 3;
                default -> 4;
            };
        }
        literals.andNot(classNames);
        BitSet offsets = new BitSet();
        for (int index = 1; index < textOffsets.length; index++) {
            if (textOffsets[index] != 0 && !literals.get(index)) {
                offsets.set(textOffsets[index]);
            }
        }
        return offsets;
    }

    private static byte[] rewrite(byte[] classFile, String content, BitSet offsets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(classFile.length);
        int copied = 0;
        for (int offset = offsets.nextSetBit(0); offset >= 0; offset = offsets.nextSetBit(offset + 1)) {
            int end = offset + 2 + (content.charAt(offset) << 8 | content.charAt(offset + 1));
            String text = content.substring(offset + 2, end);
            String translated = translateNames(text);
            if (!translated.equals(text) && translated.length() <= MAX_TEXT_LENGTH) {
                out.write(classFile, copied, offset - copied);
                out.write(translated.length() >> 8);
                out.write(translated.length());
                out.writeBytes(translated.getBytes(StandardCharsets.ISO_8859_1));
                copied = end;
            }
        }
        if (copied == 0) {
            return classFile;
        }
        out.write(classFile, copied, classFile.length - copied);
        return out.toByteArray();
    }

    /** Translates an internal name, or the names within a descriptor or generic signature. */
    private static String translateNames(String text) {
        StringBuilder translated = new StringBuilder();
        int copied = 0;
        for (int start = text.indexOf(PREFIX); start >= 0; start = text.indexOf(PREFIX, Math.max(copied, start + 1))) {
            if (start == 0 || text.charAt(start - 1) == 'L') {
                int end = start;
                while (end < text.length() && text.charAt(end) != ';' && text.charAt(end) != '<') {
                    end++;
                }
                String name = ClassAliases.translate(text.substring(start, end).replace('/', '.'));
                translated.append(text, copied, start).append(name.replace('.', '/'));
                copied = end;
            }
        }
        return translated.append(text, copied, text.length()).toString();
    }
}
