/**
 * Jinja, on Pebble's parser, scopes and blocks. Pebble's own dialect differs from Jinja in most
 * things, so this package gives it Jinja's words, operators, tags and filters. None of them uses
 * reflection, so a template sees only the data that it is given.
 */
@NullMarked
package dev.frontis.plugins.mkdocs.jinja;

import org.jspecify.annotations.NullMarked;
