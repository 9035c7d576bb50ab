package dev.assay.adapters.http.web;

import java.nio.ByteBuffer;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** A request whose body, or the start of it, is already in memory. */
final class GatheredRequest extends Request.Wrapper {
    private Content.@Nullable Chunk gathered;

    GatheredRequest(Request request, ByteBuffer body, boolean whole) {
        super(request);
        this.gathered = Content.Chunk.from(body, whole);
    }

    @Override
    public Content.@Nullable Chunk read() {
        Content.Chunk chunk = gathered;
        gathered = null;
        return chunk != null ? chunk : super.read();
    }

    @Override
    public void demand(Runnable onContent) {
        if (gathered != null) {
            onContent.run();
        } else {
            super.demand(onContent);
        }
    }
}
