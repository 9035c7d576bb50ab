package dev.assay.conformance.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.adapters.http.json.Json;

/** A finished run of a program. */
public record Run(int exit, String out, String err) {

    /** Fails the test, showing all output, unless the program exited 0. */
    public Run succeeded() {
        return exited(0);
    }

    public Run exited(int expected) {
        assertThat(exit).as("exit code; output:%n%s%s", out, err).isEqualTo(expected);
        return this;
    }

    public JsonNode json() {
        return Json.read("the output", out.getBytes(UTF_8));
    }
}
