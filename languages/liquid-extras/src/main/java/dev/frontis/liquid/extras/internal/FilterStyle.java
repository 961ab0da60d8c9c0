package dev.frontis.liquid.extras.internal;

/**
 * The details in which the common filters differ between kinds of site.
 *
 * @param rubyJson whether {@code jsonify} writes dates and numbers as Ruby prints them
 * @param emptyByKeyword whether {@code where} looks for empty values only when given {@code empty}
 *     or {@code blank}, and not when given ""
 * @param pagesKnowTheirUrl whether {@code relative_url} takes the key of that name from a page
 */
public record FilterStyle(boolean rubyJson, boolean emptyByKeyword, boolean pagesKnowTheirUrl) {}
