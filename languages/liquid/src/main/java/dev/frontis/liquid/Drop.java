package dev.frontis.liquid;

/**
 * Marks a {@code Map} or {@code List} that stands for a thing, such as a page, and may compute its
 * entries on demand. It prints as its {@code toString()} and equals only itself, so that neither
 * printing nor comparing it reads its entries. Such a map is never empty and has no {@code size} or
 * {@code first} but its own keys of those names, so do not mark a map that is a collection.
 */
public interface Drop {}
