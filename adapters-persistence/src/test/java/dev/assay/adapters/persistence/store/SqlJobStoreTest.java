package dev.assay.adapters.persistence.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.ports.out.store.JobStore;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqlJobStoreTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    @Test
    void oneNodeAtATimeHoldsAJob(@TempDir Path directory) {
        UUID order = UUID.randomUUID();
        JobStore.Lease first = new JobStore.Lease(order, UUID.randomUUID());
        JobStore.Lease second = new JobStore.Lease(order, UUID.randomUUID());
        try (Database database = Database.open(Database.h2Url(directory))) {
            database.change(transaction -> transaction
                    .handle()
                    .execute(
                            "INSERT INTO order_job (order_id, ca_id, profile, attempts, due_at) VALUES (?, 'ca', ?, 0, 0)",
                            order,
                            new byte[0]));
            JobStore jobs = new SqlJobStore(database);

            assertThat(jobs.claim(first, NOW, NOW.plusSeconds(30))).isPresent();
            assertThat(jobs.noteUpstreamUrl(first, "https://ca.example/order/1"))
                    .isTrue();
            assertThat(jobs.extend(first, NOW.plusSeconds(60))).isTrue();
            assertThat(jobs.due(NOW.plusSeconds(59))).isEmpty();
            assertThat(jobs.claim(second, NOW.plusSeconds(59), NOW.plusSeconds(90)))
                    .isEmpty();

            assertThat(jobs.due(NOW.plusSeconds(60))).containsExactly(order);
            assertThat(jobs.claim(second, NOW.plusSeconds(60), NOW.plusSeconds(90))
                            .map(JobStore.Job::upstreamUrl))
                    .contains("https://ca.example/order/1");
            assertThat(jobs.extend(first, NOW.plusSeconds(120))).isFalse();
            assertThat(jobs.noteUpstreamUrl(first, "https://ca.example/order/2"))
                    .isFalse();
        }
    }
}
