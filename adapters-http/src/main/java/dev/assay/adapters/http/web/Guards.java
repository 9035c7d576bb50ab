package dev.assay.adapters.http.web;

/** What protects a server from more than it can take, and who hears of it. */
public record Guards(Capacity capacity, Shares shares, Traffic traffic) {}
