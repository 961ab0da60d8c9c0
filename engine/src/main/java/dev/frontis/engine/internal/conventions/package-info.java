/** What a kind of site decides. Each package below this one is one kind. */
@NullMarked
package dev.frontis.engine.internal.conventions;

import org.jspecify.annotations.NullMarked;
