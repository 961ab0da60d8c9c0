/** Front matter: its values, the loaders that read it, and the problems that they report. */
@NullMarked
package dev.frontis.api;

import org.jspecify.annotations.NullMarked;
