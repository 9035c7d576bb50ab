package dev.assay.conformance.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.persistence.store.SqlAlertStore;
import dev.assay.adapters.persistence.store.SqlAuditLog;
import dev.assay.adapters.persistence.store.SqlNodeStore;
import dev.assay.domain.alert.Alert;
import dev.assay.domain.alert.Notice;
import dev.assay.domain.audit.AuditEntry;
import dev.assay.domain.audit.AuditEvent;
import dev.assay.domain.failure.RefusedException;
import dev.assay.domain.identifier.BlockList;
import dev.assay.ports.in.node.CompareBlockLists;
import dev.assay.ports.out.store.PageRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OversightStoresTest extends StoreContract {

    @Test
    void theAuditLogHasNoGapWhoeverWrites() {
        winners(node -> {
            new SqlAuditLog(node).append(new AuditEvent(NOW, "test", "test.wrote", "", AWKWARD));
            return true;
        });

        List<AuditEntry> newest =
                new SqlAuditLog(there).list(new PageRequest(null, 8)).items();
        assertThat(newest)
                .extracting(entry -> entry.event().detail())
                .hasSize(8)
                .containsOnly(AWKWARD);
        assertThat(newest.get(0).sequence() - newest.get(7).sequence()).isEqualTo(7);
    }

    @Test
    void anAlertIsRaisedOnceAndSentByOneNode() {
        winners(node -> {
            new SqlAlertStore(node).raise(List.of(new Notice("test", "key", NOW, AWKWARD, null)), true);
            return true;
        });
        Alert alert = new SqlAlertStore(there).due(NOW).orElseThrow();

        assertThat(new SqlAlertStore(there).list(true, PAGE).items()).containsExactly(alert);
        assertThat(winners(node -> new SqlAlertStore(node).claim(alert, LATER))).isOne();
        new SqlAlertStore(here).deleteBefore(LATER);
        assertThat(new SqlAlertStore(there).countOpen()).isZero();
    }

    @Test
    void blockListsDifferOnlyByTheirEntriesAndOnlyBetweenRunningNodes() {
        List<Notice> alerts = new ArrayList<>();
        Clock[] clock = {Clock.fixed(NOW, ZoneOffset.UTC)};
        BlockList[] lists = {
            BlockList.builder()
                    .subtree("a.example.com")
                    .subtree("b.example.com")
                    .build(),
            BlockList.builder()
                    .subtree("B.example.com")
                    .subtree("a.example.com")
                    .subtree("b.example.com")
                    .build()
        };
        InstantSource time = () -> clock[0].instant();
        List<CompareBlockLists> nodes = IntStream.range(0, 2)
                .mapToObj(i -> new CompareBlockLists(
                        "node" + i,
                        "",
                        () -> lists[i],
                        new SqlNodeStore(i == 0 ? here : there),
                        alerts::add,
                        time.withZone(ZoneOffset.UTC)))
                .toList();
        BiConsumer<Integer, List<CompareBlockLists>> after = (seconds, running) -> {
            clock[0] = Clock.offset(clock[0], Duration.ofSeconds(seconds));
            running.forEach(CompareBlockLists::compare);
        };

        after.accept(0, nodes);
        after.accept(30, nodes);
        lists[1] = BlockList.builder()
                .subtree("a.example.com")
                .exact("b.example.com")
                .build();
        after.accept(5, nodes);
        after.accept(5, nodes);
        assertThat(alerts).isEmpty();

        after.accept(5, nodes);
        after.accept(5, nodes);
        assertThat(alerts)
                .hasSize(3)
                .extracting(Notice::key)
                .containsOnly(alerts.get(0).key());

        lists[0] = BlockList.EMPTY;
        after.accept(5, nodes.subList(0, 1));
        after.accept(20, nodes.subList(0, 1));
        assertThat(alerts).hasSize(3);
    }

    @Test
    void aRowThatCannotBeStoredFailsOnlyItsOwnChange() {
        here.change(transaction -> transaction.handle().execute("CREATE TABLE note (id INTEGER NOT NULL)"));
        AtomicInteger next = new AtomicInteger();

        assertThat(winners(node -> {
                    int id = next.getAndIncrement();
                    try {
                        node.change(
                                transaction -> transaction.append("INSERT INTO note VALUES (?)", id == 3 ? null : id));
                        return true;
                    } catch (RefusedException e) {
                        return false;
                    }
                }))
                .isEqualTo(7);
    }
}
