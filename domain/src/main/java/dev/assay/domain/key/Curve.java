package dev.assay.domain.key;

/** The NIST curves that Assay certifies. */
public enum Curve {
    P256(256),
    P384(384),
    P521(521);

    private final int bits;

    Curve(int bits) {
        this.bits = bits;
    }

    public int bits() {
        return bits;
    }

    /** The name in SEC 2, by which crypto providers know the curve. */
    public String standardName() {
        return "secp" + bits + "r1";
    }

    @Override
    public String toString() {
        return "P-" + bits;
    }
}
