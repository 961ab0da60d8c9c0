package dev.frontis.api.site;

/** Sees each resource that was read, before any {@link PageGenerator}. */
public interface ReadHook extends SiteExtension {
  /** Returns the resource, or one to take its place. */
  Resource afterRead(Resource resource, Context context);
}
