package dev.assay.adapters.pki;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.domain.text.SavedText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file of PEM blocks (RFC 7468, read leniently), bare base64 or DER, cut into what it holds. */
final class SavedFile {
    private static final String BEGIN = "-----BEGIN ";
    private static final String END = "-----END ";
    private static final String DASHES = "-----";
    private static final int LONGEST_LABEL = 40;
    static final int MAX_BYTES = 4 << 20;

    private SavedFile() {}

    /** What a block holds. */
    enum Kind {
        CSR,
        CERTIFICATE,
        PRIVATE_KEY,
        OTHER
    }

    /**
     * One thing in the file. It is decoded only on demand, so that damage to one that is not wanted does no harm.
     *
     * @param description what it is, for a message
     * @param encryption the {@code DEK-Info} header of a key in OpenSSL's traditional encryption
     */
    record Block(Kind kind, String description, @Nullable String encryption, Supplier<byte[]> der) {}

    /** The blocks in their order; none when the file is in no known form. */
    static List<Block> blocks(byte[] saved) {
        if (saved.length > MAX_BYTES) {
            throw new InvalidInputException("it is larger than the limit of 4 MiB for keys and certificates");
        }
        if (looksLikeDer(saved)) {
            return List.of(unlabelled(saved));
        }
        String text = SavedText.decode(saved);
        if (text.contains(BEGIN)) {
            return labelled(text);
        }
        byte[] der = base64(text);
        return der != null && looksLikeDer(der) ? List.of(unlabelled(der)) : List.of();
    }

    static List<Block> only(Kind kind, List<Block> blocks) {
        return blocks.stream().filter(block -> block.kind() == kind).toList();
    }

    /** The error for a file that holds something other than what was wanted. */
    static InvalidInputException lacks(String wanted, byte[] saved, List<Block> blocks) {
        if (!blocks.isEmpty()) {
            return new InvalidInputException("this is " + blocks.get(0).description() + ", not " + wanted);
        }
        return new InvalidInputException(
                saved.length == 0 || SavedText.decode(saved).isBlank()
                        ? "this is empty, not " + wanted
                        : "this is not " + wanted + " in PEM, base64 or DER");
    }

    private static boolean looksLikeDer(byte[] bytes) {
        return bytes.length > 2
                && Der.tag(bytes) == Der.SEQUENCE
                && ((bytes[1] & 0xf8) == 0x80 || Der.isWellFormed(bytes));
    }

    private static Block unlabelled(byte[] der) {
        if (Der.reading("the DER data", () -> Bundles.isBundle(der))) {
            return new Block(Kind.CERTIFICATE, Bundles.DESCRIPTION, null, () -> der);
        }
        Kind kind = Der.reading("the DER data", () -> kindOf(der));
        return new Block(kind, describe(kind, "some other ASN.1 value"), null, () -> der);
    }

    /** Tells by the shape of well-formed DER what it is. */
    static Kind kindOf(byte[] der) {
        Der.requireWellFormed(der);
        List<byte[]> parts = Der.tag(der) == Der.SEQUENCE ? Der.elements(der) : List.of();
        if (parts.size() < 2) {
            return Kind.OTHER;
        }
        // Keys in the clear and PKCS#12 start with a version; an encrypted PKCS#8 key ends in its cipher text.
        if (Der.tag(parts.get(0)) == Der.INTEGER || Der.tag(parts.get(1)) == Der.OCTET_STRING) {
            return Kind.PRIVATE_KEY;
        }
        if (parts.size() != 3 || Der.tag(parts.get(0)) != Der.SEQUENCE) {
            return Kind.OTHER;
        }
        return Der.elements(parts.get(0)).size() <= 4 ? Kind.CSR : Kind.CERTIFICATE;
    }

    private static List<Block> labelled(String text) {
        List<Block> blocks = new ArrayList<>();
        for (int begin = text.indexOf(BEGIN); begin >= 0; ) {
            int next = text.indexOf(BEGIN, begin + BEGIN.length());
            blocks.add(block(text.substring(begin + BEGIN.length(), next < 0 ? text.length() : next)));
            begin = next;
        }
        return blocks;
    }

    /** Reads the text from a block's label up to the next block. */
    private static Block block(String text) {
        int labelEnd = text.indexOf(DASHES);
        if (labelEnd < 0 || labelEnd > LONGEST_LABEL) {
            return new Block(Kind.OTHER, "PEM with a damaged BEGIN line", null, () -> new byte[0]);
        }
        // Mail programs break lines at the spaces of a label.
        String label = text.substring(0, labelEnd).strip().replace('\n', ' ');
        Kind kind = switch (label) {
            case "CERTIFICATE REQUEST", "NEW CERTIFICATE REQUEST" -> Kind.CSR;
            case "CERTIFICATE", "X509 CERTIFICATE", "PKCS7" -> Kind.CERTIFICATE;
            default -> label.contains("PRIVATE KEY") ? Kind.PRIVATE_KEY : Kind.OTHER;
        };
        String description =
                label.equals("PKCS7") ? Bundles.DESCRIPTION : describe(kind, "PEM labelled " + Printable.quoted(label));
        int end = text.indexOf(END, labelEnd + DASHES.length());
        if (end < 0) {
            return new Block(kind, description, null, () -> {
                throw new InvalidInputException("its END line is missing, so it was probably cut short");
            });
        }
        String body = text.substring(labelEnd + DASHES.length(), end);
        int header = body.indexOf("DEK-Info:");
        int headerEnd = header < 0 ? -1 : body.indexOf('\n', header);
        String encryption = headerEnd < 0
                ? null
                : body.substring(header + "DEK-Info:".length(), headerEnd).strip();
        return new Block(kind, description, encryption, () -> {
            byte[] der = base64(body.substring(headerEnd + 1));
            if (der == null) {
                throw new InvalidInputException("the base64 between its BEGIN and END lines is damaged");
            }
            return der;
        });
    }

    private static String describe(Kind kind, String otherwise) {
        return switch (kind) {
            case CSR -> "a CSR";
            case CERTIFICATE -> "a certificate";
            case PRIVATE_KEY -> "a private key";
            case OTHER -> otherwise;
        };
    }

    /** Decodes base64, skipping what pasting adds: spaces, a mail's quote marks and JSON's escaped line ends. */
    private static byte @Nullable [] base64(String text) {
        String unescaped =
                text.indexOf('\\') < 0 ? text : text.replace("\\n", "").replace("\\r", "");
        byte[] digits = new byte[unescaped.length()];
        int count = 0;
        for (int i = 0; i < unescaped.length(); i++) {
            char c = unescaped.charAt(i);
            if (c > ' ' && c < 0x7f && c != '>') {
                digits[count++] = (byte) c;
            } else if (c != '>' && !isInvisible(c)) {
                return null;
            }
        }
        try {
            return Base64.getDecoder().decode(Arrays.copyOf(digits, count));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static boolean isInvisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
