package dev.assay.ports.out.health;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * One part of the server that can go wrong.
 *
 * @param vital whether the server cannot issue while it is wrong
 * @param problem says what is wrong now, in words fit for a caller with no token
 */
public record HealthCheck(String name, boolean vital, Supplier<Optional<String>> problem) {}
