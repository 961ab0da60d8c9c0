package org.example.kettle;

/** Heats water. */
public final class Kettle {
  private final int millilitres;
  private int degrees = 20;

  /**
   * Fills a kettle with water from the tap.
   *
   * @param millilitres how much
   * @throws IllegalArgumentException if that is none
   */
  public Kettle(int millilitres) {
    if (millilitres <= 0) {
      throw new IllegalArgumentException("a kettle needs water");
    }
    this.millilitres = millilitres;
  }

  /**
   * Heats the water, unless it is that hot already.
   *
   * @param target in degrees Celsius; water stops at 100
   */
  public void heatTo(int target) {
    degrees = Math.max(degrees, Math.min(target, 100));
  }

  /** {@return how hot the water is, in degrees Celsius} */
  public int degrees() {
    return degrees;
  }

  /** {@return how much water there is} */
  public int millilitres() {
    return millilitres;
  }
}
