package dev.assay.domain.bridge;

import java.util.UUID;

/**
 * A Bridge as orders name it, also after it has been deleted.
 *
 * @param id never changes and is never reused, unlike the name
 */
public record BridgeRef(UUID id, String name) {}
