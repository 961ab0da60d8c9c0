/**
 * Reads and changes HTML in place. Start at {@link Html}; a build hands one to each {@link
 * dev.frontis.api.site.HtmlHook}.
 */
@NullMarked
package dev.frontis.api.html;

import org.jspecify.annotations.NullMarked;
