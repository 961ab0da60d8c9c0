/** The syntaxes of pymdown-extensions and of other extensions of Python-Markdown. */
@NullMarked
package dev.frontis.plugins.docs.pymdown;

import org.jspecify.annotations.NullMarked;
