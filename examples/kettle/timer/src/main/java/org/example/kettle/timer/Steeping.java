package org.example.kettle.timer;

import java.time.Duration;
import org.example.kettle.Kettle;

/** Says how long tea should steep. */
public final class Steeping {
  private Steeping() {}

  /**
   * {@return the time for tea made with a kettle's water}
   *
   * @param kettle the hotter it is, the shorter the time
   */
  public static Duration timeFor(Kettle kettle) {
    return Duration.ofMinutes(kettle.degrees() < 90 ? 3 : 2);
  }
}
