package dev.frontis.plugins.data;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Position;
import dev.harrel.jsonschema.Error;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns the validator's errors, one for every keyword on the way down, into one for each fault. */
final class SchemaErrors {
  /** These only repeat that something below them failed. */
  private static final Set<String> ECHOES = Set.of("allOf", "if", "dependentSchemas");

  /** What fails below these is only an alternative that was not taken. */
  private static final Set<String> CHOICES = Set.of("anyOf", "oneOf", "contains");

  private SchemaErrors() {}

  /** {@code rules} is what messages call the schema. */
  static List<Diagnostic> explain(List<Error> errors, FrontMatter data, String rules) {
    List<Error> choices = errors.stream().filter(it -> isOneOf(it, CHOICES)).toList();
    List<Error> causes = errors.stream().filter(it -> !isOneOf(it, ECHOES)).toList();
    List<Diagnostic> problems = new ArrayList<>();
    for (Error error : causes.isEmpty() ? errors : causes) {
      if (choices.stream().noneMatch(choice -> isBelow(error, choice))) {
        List<String> alternatives =
            causes.stream()
                .filter(it -> choices.contains(error) && isBelow(it, error))
                .map(SchemaErrors::reason)
                .distinct()
                .toList();
        problems.add(describe(error, alternatives, data, rules));
      }
    }
    return problems.stream().distinct().toList();
  }

  private static Diagnostic describe(
      Error error, List<String> alternatives, FrontMatter data, String rules) {
    List<String> keys =
        Arrays.stream(error.getInstanceLocation().split("/", -1))
            .skip(1)
            .map(key -> key.replace("~1", "/").replace("~0", "~"))
            .toList();
    String subject = keys.isEmpty() ? "the front matter" : "\"" + String.join(".", keys) + "\"";
    String hint =
        alternatives.isEmpty()
            ? "the rule is " + error.getEvaluationPath()
            : String.join("; or ", alternatives);
    Position at = position(keys, data);
    return Diagnostic.error(subject + " breaks " + rules + ": " + reason(error))
        .at(at.line(), at.column())
        .withHint(hint);
  }

  /** Returns the place of the key, or of the nearest above it that has one. */
  private static Position position(List<String> keys, FrontMatter data) {
    for (int count = keys.size(); count > 0; count--) {
      List<String> steps = keys.stream().limit(count).map(it -> it.replace(".", "\\.")).toList();
      Optional<Position> position = data.position(String.join(".", steps));
      if (position.isPresent()) {
        return position.get();
      }
    }
    return new Position(1, 1);
  }

  private static String reason(Error error) {
    String text = String.valueOf(error.getError());
    if (error.getKeyword() == null) {
      return "it is not allowed"; // The schema "false", as in additionalProperties.
    }
    if (isOneOf(error, Set.of("type", "required", "dependentRequired"))) {
      text = text.replace("Object does not have some of the required properties", "it lacks");
      text = text.replace("[", "").replace("]", "");
    }
    return Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }

  private static boolean isOneOf(Error error, Set<String> keywords) {
    return error.getKeyword() != null && keywords.contains(error.getKeyword());
  }

  private static boolean isBelow(Error error, Error choice) {
    return error.getEvaluationPath().startsWith(choice.getEvaluationPath() + "/")
        && (error.getInstanceLocation() + "/").startsWith(choice.getInstanceLocation() + "/");
  }
}
