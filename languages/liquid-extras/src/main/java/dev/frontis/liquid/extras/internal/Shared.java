package dev.frontis.liquid.extras.internal;

/** What all the filters of one site work with. */
record Shared(FilterSite site, FilterStyle style, ListMemo memo) {}
