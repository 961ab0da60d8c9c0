package example;

/** Heats water. */
public interface Kettle {
  /**
   * Boils some.
   *
   * @param cups how much
   */
  void boil(int cups);
}
