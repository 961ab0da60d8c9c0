package dev.frontis.liquid;

/**
 * A node that may be known to print nothing but white space. A branch or a loop that holds only
 * such nodes loses its white space too, so that logic can be indented.
 */
interface Silent extends Node {
  boolean isSilent();
}
