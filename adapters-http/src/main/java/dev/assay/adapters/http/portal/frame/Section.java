package dev.assay.adapters.http.portal.frame;

import dev.assay.domain.access.Permission;
import dev.assay.domain.access.Requester;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries of the menu, in its order. */
public enum Section {
    OVERVIEW("", "Overview", "/", null, "M3 3h6v8H3zM13 3h4v4h-4zM13 11h4v6h-4zM3 15h6v2H3z"),
    CERTIFICATES(
            "", "Certificates", "/certificates", null, "M10 2.5a5 5 0 1 0 0 10 5 5 0 0 0 0-10zM7 11.5V18l3-2 3 2v-6.5"),
    ORDERS("", "Orders", "/orders", null, "M5 2.5h10v15H5zM8 7h4M8 10h4M8 13h2"),
    ALERTS("", "Alerts", "/alerts", Permission.OVERSEE, "M3.5 14h13L15 11.5V8A5 5 0 0 0 5 8v3.5zM8.5 17h3"),
    POLICIES(
            "",
            "Policies",
            "/policies",
            Permission.OVERSEE,
            "M10 2.5 4 5v5c0 3.5 2.5 6 6 7.5 3.5-1.5 6-4 6-7.5V5zM7.5 10l2 2 3-4"),
    COURIERS(
            "Issuance",
            "Couriers",
            "/couriers",
            Permission.MANAGE_PKI,
            "M3 6l7-3.5L17 6v8l-7 3.5L3 14zM3 6l7 3.5L17 6M10 9.5v8"),
    ACME(
            "Issuance",
            "ACME accounts",
            "/acme-accounts",
            Permission.MANAGE_PKI,
            "M4 9a6 6 0 0 1 11.5-2M16 3v4h-4M16 11a6 6 0 0 1-11.5 2M4 17v-4h4"),
    BRIDGES("Issuance", "Bridges", "/bridges", Permission.MANAGE_PKI, "M2 6h16M3 6v10M17 6v10M3 16a7 7 0 0 1 14 0"),
    AUTHORITIES(
            "Issuance", "Authorities", "/cas", Permission.OVERSEE, "M3 7.5 10 3l7 4.5zM5 10v4M10 10v4M15 10v4M3 17h14"),
    USERS(
            "Administration",
            "Users",
            "/users",
            Permission.ADMINISTER,
            "M10 3a3.2 3.2 0 1 0 0 6.4A3.2 3.2 0 0 0 10 3zM4 17c0-6 12-6 12 0"),
    AUDIT(
            "Administration",
            "Audit log",
            "/audit",
            Permission.ADMINISTER,
            "M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14zM10 6v4l3 2"),
    SETTINGS("Administration", "Settings", "/settings", Permission.ADMINISTER, "M3 6h14M3 14h14M7 3.5v5M13 11.5v5");

    private final String group;
    private final String label;
    private final String path;
    private final @Nullable Permission needed;
    private final String icon;

    Section(String group, String label, String path, @Nullable Permission needed, String icon) {
        this.group = group;
        this.label = label;
        this.path = path;
        this.needed = needed;
        this.icon = icon;
    }

    /** The entries that the caller may open, by the heading above them. */
    public static Map<String, List<Section>> menuOf(Requester caller) {
        return Stream.of(values())
                .filter(section -> section.needed == null || caller.may(section.needed))
                .collect(Collectors.groupingBy(section -> section.group, LinkedHashMap::new, Collectors.toList()));
    }

    public String label() {
        return label;
    }

    public String path() {
        return path;
    }

    /** The page of one thing in this section. */
    public String path(Object name) {
        return path + "/" + Show.escaped(name.toString());
    }

    /** An SVG path on a grid of 20 by 20. */
    public String icon() {
        return icon;
    }
}
