package dev.frontis.engine.internal.render.convert;

/** The built-in converters, which filters and tags use too. */
public record Converters(MarkdownConverter markdown, SassConverter sass) {}
