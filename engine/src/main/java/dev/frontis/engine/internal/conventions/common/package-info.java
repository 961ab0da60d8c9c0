/**
 * The parts of which Frontis's own rules, Bridgetown's and MkDocs's are made. A change here changes
 * all three, so a rule for one of them belongs in its own package.
 */
@NullMarked
package dev.frontis.engine.internal.conventions.common;

import org.jspecify.annotations.NullMarked;
