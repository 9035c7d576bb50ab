package dev.assay.adapters.http.api;

import dev.assay.domain.access.Party;

/** A requester in JSON. */
record PartyView(Party.Kind type, String id, String name) {

    static PartyView of(Party party) {
        return new PartyView(party.kind(), party.id(), party.name());
    }
}
