package dev.assay.adapters.persistence.store;

import dev.assay.adapters.persistence.database.Database;
import dev.assay.ports.out.store.NodeStore;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Nodes in the {@code node} table. */
public final class SqlNodeStore implements NodeStore {
    private final Database database;

    public SqlNodeStore(Database database) {
        this.database = database;
    }

    @Override
    public List<Node> report(Node node, Instant heardSince) {
        return database.write(transaction -> {
            Handle handle = transaction.handle();
            handle.execute("DELETE FROM node WHERE id = ? OR seen_at < ?", node.id(), heardSince.toEpochMilli());
            handle.execute(
                    "INSERT INTO node (id, address, blocklist, entries, blocklist_since, seen_at) VALUES (?, ?, ?, ?, ?, ?)",
                    node.id(),
                    node.address(),
                    node.blockList(),
                    node.entries(),
                    node.since().toEpochMilli(),
                    node.seenAt().toEpochMilli());
            return handle.select("SELECT * FROM node ORDER BY id")
                    .map((row, context) -> new Node(
                            row.getString("id"),
                            row.getString("address"),
                            row.getLong("blocklist"),
                            row.getInt("entries"),
                            Columns.instant(row, "blocklist_since"),
                            Columns.instant(row, "seen_at")))
                    .list();
        });
    }
}
