/** What the built-in loaders share. No part of the API. */
@NullMarked
package dev.frontis.api.internal;

import org.jspecify.annotations.NullMarked;
