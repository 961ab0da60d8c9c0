package dev.frontis.plugins.versions.deploy;

import java.io.IOException;
import java.util.List;

/** What a request does to the branch. It is applied again if the branch moves meanwhile. */
sealed interface Change permits WholeSite, Versions {
  /** Returns the subject of the commit. */
  String summary();

  /** Makes the change, and returns what the user should hear once it is committed. */
  List<String> apply(Contents contents) throws IOException;
}
