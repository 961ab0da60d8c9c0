package dev.frontis.plugins.mkdocs.jinja;

/**
 * The text of a template.
 *
 * @param shown the name that messages give its file
 * @param line the line of that file on which the text starts, from 1
 */
public record Source(String shown, int line, String text) {}
