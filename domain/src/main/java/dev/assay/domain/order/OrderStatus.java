package dev.assay.domain.order;

import dev.assay.domain.text.Ascii;

/** How far an order has come. A denied order is {@link #FAILED}. */
public enum OrderStatus {
    PENDING,
    PROCESSING,
    COMPLETE,
    FAILED;

    @Override
    public String toString() {
        return Ascii.fold(name());
    }
}
