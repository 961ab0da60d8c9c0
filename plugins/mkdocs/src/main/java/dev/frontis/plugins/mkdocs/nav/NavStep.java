package dev.frontis.plugins.mkdocs.nav;

import java.util.List;

/** What one plugin does to the navigation of one language. */
public interface NavStep {
  /** Returns the navigation with the plugin's changes. */
  List<NavItem> arrange(List<NavItem> items, NavPages pages);
}
