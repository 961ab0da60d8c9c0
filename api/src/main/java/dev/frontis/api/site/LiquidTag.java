package dev.frontis.api.site;

import org.jspecify.annotations.Nullable;

/** A tag, which templates call by its name: {@code {% name markup %}}. */
public interface LiquidTag extends SiteExtension {
  /** Returns whether the tag has a body, which ends at {@code {% endname %}}. */
  default boolean hasBody() {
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
  }
}
