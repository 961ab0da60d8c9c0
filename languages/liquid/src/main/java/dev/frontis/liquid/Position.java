package dev.frontis.liquid;

import java.io.Serializable;

/**
 * A place in a template.
 *
 * @param template the template's name
 * @param line the line of the file, from 1
 * @param column the column, from 1
 */
public record Position(String template, int line, int column) implements Serializable {
  @Override
  public String toString() {
    return template + ":" + line + ":" + column;
  }
}
