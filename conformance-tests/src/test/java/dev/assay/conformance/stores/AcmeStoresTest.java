package dev.assay.conformance.stores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.persistence.database.StoredRevisions;
import dev.assay.adapters.persistence.store.SqlAcmeAccountStore;
import dev.assay.adapters.persistence.store.SqlAcmeOrderStore;
import dev.assay.adapters.persistence.store.SqlRegistrationStore;
import dev.assay.adapters.persistence.store.SqlSpentNonces;
import dev.assay.adapters.persistence.store.SqlUpstreamStore;
import dev.assay.domain.acme.AccountKey;
import dev.assay.domain.acme.AcmeAccount;
import dev.assay.domain.acme.AcmeClient;
import dev.assay.domain.acme.AcmeOrder;
import dev.assay.domain.acme.Authorization;
import dev.assay.domain.acme.Registration;
import dev.assay.domain.identifier.Identifier;
import dev.assay.domain.order.Order;
import dev.assay.domain.request.OrderOptions;
import dev.assay.domain.text.Bytes;
import dev.assay.ports.out.store.UpstreamStore;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AcmeStoresTest extends StoreContract {

    @Test
    void anAccountTakesItsRegistrationsWithIt() {
        AcmeAccount account = new AcmeAccount(
                UUID.randomUUID(),
                "web",
                new AcmeAccount.Terms(GRANTS, true, OrderOptions.DEFAULTS),
                true,
                BINARY,
                NOW);
        Registration registration = new Registration(
                UUID.randomUUID(),
                account.id(),
                new AccountKey("{}", "thumb", "print"),
                List.of("mailto:a@example.com"),
                true,
                NOW);
        new SqlAcmeAccountStore(here, new StoredRevisions(here)).add(account, EVENT);
        new SqlRegistrationStore(here, new StoredRevisions(here)).add(registration, EVENT);

        assertThat(new SqlAcmeAccountStore(there, new StoredRevisions(there)).findByName("web"))
                .contains(account);
        assertThat(new SqlRegistrationStore(there, new StoredRevisions(there))
                        .findByThumbprint("thumb")
                        .map(AcmeClient::registration))
                .contains(registration);
        new SqlAcmeAccountStore(here, new StoredRevisions(here)).delete(account.id(), EVENT);
        assertThat(new SqlRegistrationStore(there, new StoredRevisions(there)).find(registration.id()))
                .isEmpty();
    }

    @Test
    void anOrderAndItsAuthorizationsAreKeptUntilTheirTime() {
        AcmeOrder order = new AcmeOrder(
                Order.newId(NOW, RANDOM),
                UUID.randomUUID(),
                NOW,
                List.of(Authorization.pending(Identifier.dns("a.example.com"), RANDOM)),
                null,
                null);
        new SqlAcmeOrderStore(here).add(order, LATER, null);

        new SqlAcmeOrderStore(here).prune(NOW);
        assertThat(new SqlAcmeOrderStore(there).find(order.id())).contains(order);
        new SqlAcmeOrderStore(here).prune(LATER.plusSeconds(1));
        assertThat(new SqlAcmeOrderStore(there).find(order.id())).isEmpty();
    }

    @Test
    void nonces() {
        assertThat(new SqlSpentNonces(here).key(BINARY)).isEqualTo(BINARY);
        assertThat(new SqlSpentNonces(there).key(Bytes.of(new byte[1]))).isEqualTo(BINARY);
        assertThat(winners(node -> new SqlSpentNonces(node).spend(7))).isOne();

        new SqlSpentNonces(here).prune(8);
        assertThat(new SqlSpentNonces(there).spend(7)).isTrue();
    }

    @Test
    void anUpstreamCaGetsOneAccountKey() {
        assertThat(winners(node -> {
                    var offered = new UpstreamStore.AccountKey(
                            Bytes.of(UUID.randomUUID().toString().getBytes(UTF_8)), BINARY);
                    return new SqlUpstreamStore(node)
                            .accountKey("ca", URI.create("https://acme.example.com"), offered)
                            .equals(offered);
                }))
                .isOne();
    }
}
