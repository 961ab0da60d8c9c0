/** The extension point for extensions of flexmark, apart so that the API does not depend on it. */
@NullMarked
package dev.frontis.flexmark;

import org.jspecify.annotations.NullMarked;
