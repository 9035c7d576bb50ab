package dev.assay.server.remote;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.out.store.PageRequest;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The option that bounds a long list. */
@Command
public final class Limit {
    @Option(names = "--limit", paramLabel = "N", description = "Show the newest N; 0 shows all (default: 100).")
    private int limit = PageRequest.DEFAULT_LIMIT;

    /** Fetches the list, and says so when there is more of it. */
    public List<JsonNode> fetch(ApiClient api, String path, PrintWriter err) {
        if (limit < 0) {
            throw new InvalidInputException("--limit is " + limit + "; it must be 0 or more");
        }
        if (limit == 0 || limit == Integer.MAX_VALUE) {
            return api.list(path, Integer.MAX_VALUE);
        }
        List<JsonNode> items = api.list(path, limit + 1);
        if (items.size() <= limit) {
            return items;
        }
        err.println("These are the newest " + limit + "; --limit 0 shows all.");
        return items.subList(0, limit);
    }
}
