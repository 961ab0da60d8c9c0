/**
 * What a site publishes beside its pages (feeds, sitemap, redirects, search index, SEO tags), and
 * what themes need to lay it out. All of it uses the public extension points alone.
 */
@NullMarked
package dev.frontis.engine.internal.publish;

import org.jspecify.annotations.NullMarked;
