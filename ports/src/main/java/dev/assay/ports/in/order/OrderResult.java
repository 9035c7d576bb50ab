package dev.assay.ports.in.order;

import dev.assay.domain.order.Order;
import dev.assay.ports.in.certificate.ChainedCertificate;
import org.jspecify.annotations.Nullable;

/** An order, with its certificate once it has one. */
public record OrderResult(Order order, @Nullable ChainedCertificate certificate) {}
