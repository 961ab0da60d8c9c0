package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.engine.internal.conventions.frontis.FrontisTemplates;

/** Bridgetown's templates. It runs the braces in a code sample as it does any others. */
final class BridgetownTemplates extends FrontisTemplates {
  @Override
  public boolean keepsCodeSamples() {
    return false;
  }
}
