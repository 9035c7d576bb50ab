package dev.assay.domain.policy;

import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Keywords;

/** What a request turns out to be. The server decides that, not the requester. */
public enum Action {
    GENERATE,
    RENEW;

    public static Action parse(String word) {
        return Keywords.parse(Action.class, "action", word);
    }

    @Override
    public String toString() {
        return "certificate." + Ascii.fold(name());
    }
}
