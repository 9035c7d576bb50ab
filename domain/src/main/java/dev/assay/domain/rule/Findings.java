package dev.assay.domain.rule;

/** Collects what a rule finds wrong. */
@FunctionalInterface
public interface Findings {

    /** Reports one violation, in words that give the value found and the value allowed. */
    void add(Field field, String message);
}
