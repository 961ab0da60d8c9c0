package dev.frontis.markdown.internal.kramdown;

import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Marks the defined abbreviations where they stand as whole words; the longest wins. */
final class Abbreviations {
  private final Context context;
  private final Map<Character, List<String>> byFirstCharacter = new HashMap<>();

  Abbreviations(Context context) {
    this.context = context;
    List<String> names = new ArrayList<>(context.abbreviations.keySet());
    names.sort(Comparator.comparingInt(String::length).reversed());
    for (String name : names) {
      byFirstCharacter.computeIfAbsent(name.charAt(0), first -> new ArrayList<>()).add(name);
    }
  }

  void mark(Node parent) {
    for (Element child = Element.first(parent); child != null; child = child.next()) {
      if (child.kind == Kind.TEXT) {
        markText(child);
      } else if (child.content != Content.RAW) {
        mark(child);
      } else {
        markInsideRaw(child);
      }
    }
  }

  private void markInsideRaw(Element raw) {
    for (Element child = Element.first(raw); child != null; child = child.next()) {
      if (child.content == Content.RAW) {
        markInsideRaw(child);
      } else {
        mark(child);
      }
    }
  }

  private void markText(Element element) {
    String text = element.text();
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      if (i < from || Chars.isAsciiWord(Chars.at(text, i - 1))) {
        continue;
      }
      for (String name : byFirstCharacter.getOrDefault(text.charAt(i), List.of())) {
        int end = matchEnd(name, text, i);
        if (end >= 0) {
          element.insertBefore(Element.withText(Kind.TEXT, text.substring(from, i)));
          element.insertBefore(abbreviation(name, text.substring(i, end)));
          from = end;
          break;
        }
      }
    }
    element.setText(text.substring(from));
  }

  private int matchEnd(String name, String text, int start) {
    int i = start;
    for (int n = 0; n < name.length(); n++) {
      if (name.charAt(n) == ' ' && isGap(Chars.at(text, i))) {
        while (isGap(Chars.at(text, i))) {
          i++;
        }
      } else if (name.charAt(n) != Chars.at(text, i++)) {
        context.waste(n / 4 + 1);
        return -1;
      }
    }
    return Chars.isAsciiWord(Chars.at(text, i)) ? -1 : i;
  }

  private static boolean isGap(char c) {
    return Chars.isSpace(c) || Character.isSpaceChar(c);
  }

  private Element abbreviation(String name, String written) {
    Element span = Element.named(Kind.PHRASE, "abbr");
    span.appendChild(Element.withText(Kind.TEXT, written));
    Element definition = context.abbreviations.get(name);
    if (definition != null) {
      if (definition.attributeList != null) {
        definition.attributeList.applyTo(context, span.attributes());
      }
      if (!definition.text().isEmpty()) {
        span.attributes().put("title", definition.text());
      }
    }
    return span;
  }
}
