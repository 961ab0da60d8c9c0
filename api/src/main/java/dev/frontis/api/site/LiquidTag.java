package dev.frontis.api.site;

import org.jspecify.annotations.Nullable;

/** A tag, which templates call by its name: {@code {% name markup %}}. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag "hidden".
public interface LiquidTag extends SiteExtension {
  /** Returns whether the tag has a body, which ends at {@code {% endname %}}. */
  default boolean hasBody() {
    return false;
  }

  /**
   * Returns whether the body is text and not Liquid, as that of {@code raw} is.
   *
   * @hidden only a bridge to another language needs this
   */
  default boolean keepsBodyAsWritten() {
    return false;
  }

  /** Returns what takes the tag's place, which is written as it is: escape users' text. */
  String render(Call call, Context context);

  /** One use of a tag, valid while it renders. Frontis implements this, and may add methods. */
  interface Call {
    /** Returns what follows the tag's name, trimmed. */
    String markup();

    /** Renders the body; "" for a tag that has none. */
    String body();

    /**
     * Returns the value of a Liquid expression where the tag stands, such as {@code page.title |
     * upcase}; null if it is not defined. See {@link LiquidFilter#apply} for the types.
     */
    @Nullable Object evaluate(String expression);

    /**
     * Renders Liquid with the variables that the tag sees.
     *
     * @hidden only a bridge to another language needs this
     */
    default String render(String liquid) {
      throw new UnsupportedOperationException("only a tag in a real template can render");
    }

    /**
     * Sets a variable for the rest of the template, as the {@code assign} tag does.
     *
     * @hidden only a bridge to another language needs this
     */
    default void assign(String name, @Nullable Object value) {
      throw new UnsupportedOperationException("only a tag in a real template can assign");
    }
  }
}
