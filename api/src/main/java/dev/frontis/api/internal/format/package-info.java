/** The one reader of dates and the one printer of JSON. They use nothing else of the API. */
@NullMarked
package dev.frontis.api.internal.format;

import org.jspecify.annotations.NullMarked;
