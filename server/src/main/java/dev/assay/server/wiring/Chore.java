package dev.assay.server.wiring;

import java.time.Duration;

/** Work that the server does by itself, again and again. A run that fails is logged, and the next one is still made. */
public record Chore(String name, Duration period, Runnable work) {}
