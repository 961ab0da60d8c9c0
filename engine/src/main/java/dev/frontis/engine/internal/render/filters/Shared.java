package dev.frontis.engine.internal.render.filters;

/** What all the filters of one site work with. */
record Shared(FilterSite site, FilterStyle style, ListMemo memo) {}
