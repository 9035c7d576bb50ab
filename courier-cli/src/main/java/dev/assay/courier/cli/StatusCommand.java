package dev.assay.courier.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.courier.config.CertificateSettings;
import dev.assay.courier.host.Host;
import dev.assay.courier.renewal.Run;
import dev.assay.courier.state.Condition;
import dev.assay.courier.state.Installed;
import dev.assay.courier.state.Marker;
import dev.assay.courier.state.PendingOrder;
import dev.assay.courier.state.Receipt;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description = "Show each certificate, without asking the server. Exits 1 if one cannot be used.",
        footer = {"", "Example:", "  courier status --format json"})
final class StatusCommand extends CertificateCommand {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "text|json", description = "json prints one line for each certificate.")
    private Format format = Format.TEXT;

    private boolean allUsable = true;

    @Override
    public Integer call() {
        int code = invocation().forEach(names(), this::show);
        return Math.max(code, allUsable ? ExitCodes.DONE : ExitCodes.FAILED);
    }

    private void show(Run run, CertificateSettings settings) {
        Installed installed = Installed.inspect(settings, run.host());
        allUsable &= installed.condition().isUsable();
        ObjectNode facts = facts(settings, installed, run.host());
        if (format == Format.JSON) {
            run.report().result(facts.toString());
            return;
        }
        run.report().result(settings.name() + ": " + installed.condition().description());
        facts.remove(List.of("name", "status"))
                .properties()
                .forEach(fact -> run.report()
                        .result("  %-14s %s"
                                .formatted(fact.getKey(), fact.getValue().asText())));
    }

    private static ObjectNode facts(CertificateSettings settings, Installed installed, Host host) {
        Path directory = settings.output().directory();
        ObjectNode facts = JsonNodeFactory.instance
                .objectNode()
                .put("name", settings.name())
                .put("status", installed.condition().toString())
                .put("directory", directory.toString());
        Receipt receipt = installed.receipt();
        if (receipt != null && installed.condition() != Condition.MISSING) {
            facts.put("serial", receipt.serial().hex())
                    .put("not_before", receipt.validity().notBefore().toString())
                    .put("not_after", receipt.validity().notAfter().toString())
                    .put(
                            "days_left",
                            Duration.between(host.now(), receipt.validity().notAfter())
                                    .toDays())
                    .put(
                            "renews_from",
                            Installed.renewalTime(receipt.validity(), settings, host)
                                    .toString());
            if (settings.onSuccess() != null && !Marker.ANNOUNCED.holds(directory, receipt.id())) {
                facts.put("hook_pending", true);
            }
        }
        PendingOrder.read(directory)
                .ifPresent(order ->
                        facts.put("pending_order", order.orderId().isEmpty() ? "unanswered" : order.orderId()));
        return facts;
    }
}
