package dev.frontis.api.site;

/** Sees each page after its layouts, before it is written or served. */
public interface RenderHook extends SiteExtension {
  /** Returns {@code output}, or the text to take its place. */
  String afterRender(String output, Resource resource, Context context);
}
