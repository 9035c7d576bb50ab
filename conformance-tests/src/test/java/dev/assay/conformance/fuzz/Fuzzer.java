package dev.assay.conformance.fuzz;

import dev.assay.domain.text.Keywords;

/** Jazzer's entry point. Its one argument names the {@link FuzzTarget}. */
public final class Fuzzer {

    private static FuzzTarget target;

    private Fuzzer() {}

    public static void fuzzerInitialize(String[] args) {
        target = Keywords.parse(FuzzTarget.class, "target", args[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        target.accepts(input);
    }
}
