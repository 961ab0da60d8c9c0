package dev.frontis.liquid;

/**
 * Marks a {@code Map} or {@code List} that stands for a thing, such as a page, and may compute its
 * entries on demand. It prints as its {@code toString()} and equals only itself, so that neither
 * printing nor comparing it reads its entries.
 */
public interface Drop {}
