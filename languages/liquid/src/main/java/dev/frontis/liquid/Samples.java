package dev.frontis.liquid;

/**
 * Says where a template shows samples of code, whose braces may belong to another language. Braces
 * there count as Liquid only if they are well-formed, and are a known tag or name a defined
 * variable. A condition or a loop whose variables are all undefined does not count.
 *
 * @see Liquid#parse(String, String, int, Samples)
 */
public interface Samples {
  /**
   * Returns a positive number that is the same throughout one sample, or 0 outside samples. It is
   * asked only about braces in doubt, while parsing or rendering, so it may work lazily.
   *
   * @param offset where an output or a tag starts in the template's text
   */
  int at(int offset);

  /** Returns whether the template will be given a variable of this name. */
  boolean defines(String name);

  /**
   * Returns true if braces that do not count as Liquid stay as typed, and false if they are run all
   * the same, with a warning.
   */
  boolean staysAsTyped();
}
