package dev.assay.adapters.http.api;

import dev.assay.adapters.http.json.Json;
import dev.assay.domain.decision.Outcome;
import dev.assay.domain.decision.Violation;
import dev.assay.domain.request.San;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.workbench.Replay;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers with one JSON object on each line while a replay runs. Only an answer that ends in a summary is whole. */
final class ReplayStream implements Replay.Listener {

    private final Context context;
    private final String hitType;

    record Progress(String type, long examined, @Nullable Long total) {}

    record HitView(
            String type,
            String id,
            Instant at,
            PartyView requestedBy,
            List<String> names,
            @Nullable Outcome before,
            Outcome after,
            List<Violation> violations) {}

    record GroupView(
            PartyView requestedBy,
            @Nullable String policy,
            String code,
            @Nullable Outcome before,
            Outcome after,
            long count) {}

    record Summary(String type, long examined, long found, List<GroupView> groups) {}

    ReplayStream(Context context, String hitType) {
        this.context = context.contentType("application/x-ndjson");
        this.hitType = hitType;
    }

    @Override
    public void hit(Replay.Hit hit) {
        List<String> names = hit.names().stream().map(San::value).toList();
        write(
                new HitView(
                        hitType,
                        hit.id(),
                        hit.at(),
                        PartyView.of(hit.requester()),
                        names,
                        hit.before(),
                        hit.after(),
                        hit.causes()),
                false);
    }

    @Override
    public void progress(long examined, @Nullable Long total) {
        write(new Progress("progress", examined, total), true);
    }

    void end(Replay replay) {
        List<GroupView> groups = replay.groups().stream()
                .map(group -> new GroupView(
                        PartyView.of(group.requester()),
                        group.policy(),
                        group.code(),
                        group.before(),
                        group.after(),
                        group.count()))
                .toList();
        write(new Summary("summary", replay.examined(), replay.found(), groups), true);
    }

    /** Fails once the caller has gone, which ends the replay. */
    private void write(Object line, boolean flush) {
        try {
            OutputStream out = context.res().getOutputStream();
            out.write(Json.write(line));
            out.write('\n');
            if (flush) {
                out.flush();
            }
        } catch (IOException e) {
            throw new InvalidInputException("the answer was not read to its end", e);
        }
    }
}
