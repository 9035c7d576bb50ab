package dev.assay.courier.api;

import dev.assay.domain.text.Secret;

/** The source of the bearer token for the API. */
public interface Tokens {

    /** A token that has not expired; getting one may mean authenticating. */
    Secret current();

    /** Forgets the token, which the server has refused. */
    void discard();
}
