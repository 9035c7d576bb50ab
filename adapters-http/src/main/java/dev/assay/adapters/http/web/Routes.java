package dev.assay.adapters.http.web;

import java.util.List;

/** A part of the route table. */
public interface Routes {

    List<Route> routes();
}
