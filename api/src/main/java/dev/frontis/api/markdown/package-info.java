/**
 * The extension points of Markdown. A {@link dev.frontis.api.markdown.BlockSyntax} or an {@link
 * dev.frontis.api.markdown.InlineSyntax} adds syntax, and a {@link
 * dev.frontis.api.markdown.MarkdownHook} changes links, images, headings and code blocks.
 *
 * <p>They apply wherever the built-in converter reads Markdown: in every dialect and engine, and in
 * pages, excerpts and {@code markdownify}. They see the text after Liquid has run.
 *
 * <p><b>Threads.</b> Pages are converted on many threads at once, and each text on one. What an
 * extension is handed is valid only until the call returns.
 *
 * <p><b>Caching.</b> What these extensions write is never cached, so it may depend on anything. A
 * text may be converted more than once in a build. Keep the result of slow work in the context's
 * cache.
 *
 * <p><b>Problems.</b> An exception, or an error given to the context, fails the page and so the
 * build. A problem that names no file is placed in the page: at its own line, counted as {@link
 * dev.frontis.api.markdown.Located#line()} counts, or else at the line of the element in hand.
 */
@NullMarked
package dev.frontis.api.markdown;

import org.jspecify.annotations.NullMarked;
