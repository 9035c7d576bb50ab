package dev.assay.ports.in.health;

import dev.assay.domain.failure.RefusedException;
import dev.assay.ports.out.health.HealthCheck;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Asks every part of the server how it is. */
public final class CheckHealth {
    private final List<HealthCheck> checks;

    /** What is wrong, by part, and whether the server can issue all the same. */
    public record Report(boolean ready, SortedMap<String, String> problems) {}

    public CheckHealth(Collection<HealthCheck> checks) {
        this.checks = List.copyOf(checks);
    }

    public List<String> names() {
        return checks.stream().map(HealthCheck::name).toList();
    }

    public Report report() {
        boolean ready = true;
        SortedMap<String, String> problems = new TreeMap<>();
        for (HealthCheck check : checks) {
            Optional<String> problem = problemOf(check);
            if (problem.isPresent()) {
                problems.put(check.name(), problem.get());
                ready &= !check.vital();
            }
        }
        return new Report(ready, problems);
    }

    private static Optional<String> problemOf(HealthCheck check) {
        try {
            return check.problem().get();
        } catch (RefusedException e) {
            return Optional.of("it cannot be checked: " + e.getMessage());
        }
    }
}
