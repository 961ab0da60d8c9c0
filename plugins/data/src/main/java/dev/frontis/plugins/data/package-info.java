/** Structured data: CSV and TSV tables, and schemas for front matter. */
@NullMarked
package dev.frontis.plugins.data;

import org.jspecify.annotations.NullMarked;
