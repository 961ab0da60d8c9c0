/** MkDocs projects, built in the built-in theme at the addresses that MkDocs gives them. */
@NullMarked
package dev.frontis.engine.internal.conventions.mkdocs;

import org.jspecify.annotations.NullMarked;
