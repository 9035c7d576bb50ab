package dev.assay.domain.identifier;

/** One failing identifier of a list: an ACME subproblem. */
public record RefusedIdentifier(Identifier identifier, NameCode code) {

    public String message() {
        return code.message(identifier.value());
    }
}
