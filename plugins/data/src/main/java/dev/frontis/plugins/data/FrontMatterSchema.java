package dev.frontis.plugins.data;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.harrel.jsonschema.FormatEvaluatorFactory;
import dev.harrel.jsonschema.InvalidSchemaException;
import dev.harrel.jsonschema.JsonNode;
import dev.harrel.jsonschema.JsonNodeFactory;
import dev.harrel.jsonschema.JsonSchemaException;
import dev.harrel.jsonschema.SchemaResolver;
import dev.harrel.jsonschema.SpecificationVersion;
import dev.harrel.jsonschema.Validator;
import dev.harrel.jsonschema.ValidatorFactory;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The JSON Schema that a collection's config names or holds. It reads only files of the site, and
 * opens no connection.
 */
final class FrontMatterSchema {
  private static final String SITE = "site:/";
  private static final long STACK_BYTES = 1 << 20;

  private final Context context;
  private final LoaderRegistry loaders;
  private final String key;
  private final Validator validator;
  private final URI schema;

  /**
   * Reads the schema of a collection that has one.
   *
   * @throws DiagnosticException if it is missing or is not a schema
   */
  FrontMatterSchema(String collection, Object value, Context context) {
    this.context = context;
    this.loaders = context.loaders();
    this.key = "collections." + collection + ".schema";
    this.validator =
        new ValidatorFactory()
            .withJsonNodeFactory(new Nodes())
            .withEvaluatorFactory(new FormatEvaluatorFactory())
            .withSchemaResolver(this::resolve)
            .createValidator();

    if (value instanceof String path) {
      SiteFile file = find(path);
      this.schema = register(file.path(), read(file), file);
    } else if (value instanceof Map<?, ?>) {
      this.schema = register("config", value, null);
    } else {
      throw atConfig("a schema must be a file's name or a map", "write schema: schemas/post.yml");
    }
  }

  /**
   * Returns the ways in which the files break the schema, at the lines of their keys. A fault in
   * the schema itself is placed in the schema or the config.
   */
  List<Diagnostic> check(Map<String, FrontMatter> files) {
    // On a worker's large stack, a circular $ref would fill the heap before it overflowed.
    Executor shallow = task -> new Thread(null, task, "frontis-schema", STACK_BYTES).start();
    return CompletableFuture.supplyAsync(() -> validate(files), shallow).join();
  }

  private List<Diagnostic> validate(Map<String, FrontMatter> files) {
    try {
      List<Diagnostic> problems = new ArrayList<>();
      for (Map.Entry<String, FrontMatter> file : files.entrySet()) {
        Validator.Result result = validator.validate(schema, new ValueNode(file.getValue(), ""));
        if (!result.isValid()) {
          result.getErrors().forEach(this::refuseDanglingReference);
          SchemaErrors.explain(result.getErrors(), file.getValue(), "the schema")
              .forEach(problem -> problems.add(problem.in(file.getKey())));
        }
      }
      return problems;
    } catch (DiagnosticException e) {
      return e.diagnostics();
    } catch (JsonSchemaException e) {
      return invalid(e).diagnostics();
    } catch (StackOverflowError e) {
      return atConfig("the schema refers to itself without end", "remove a $ref").diagnostics();
    }
  }

  /** The validator blames the data for a reference that leads nowhere. */
  private void refuseDanglingReference(dev.harrel.jsonschema.Error error) {
    String text = String.valueOf(error.getError());
    if (text.startsWith("Resolution of $")) {
      String target = text.substring(text.indexOf('[') + 1, text.lastIndexOf(']'));
      throw atConfig(
          "the schema refers to " + target.replace(SITE, "") + ", which is not there",
          "correct " + error.getEvaluationPath());
    }
  }

  private URI register(String path, @Nullable Object value, @Nullable SiteFile file) {
    try {
      return validator.registerSchema(
          URI.create(SITE + Escapes.urlPath(path)), new ValueNode(value, ""));
    } catch (InvalidSchemaException e) {
      if (file == null || !(value instanceof FrontMatter keys)) {
        throw invalid(e);
      }
      String text = file.text();
      throw new DiagnosticException(
          SchemaErrors.explain(e.getErrors(), keys, "JSON Schema's own rules").stream()
              .map(problem -> problem.in(file.shown()).withExcerptFrom(text))
              .toList());
    } catch (JsonSchemaException | IllegalArgumentException e) {
      throw e.getCause() instanceof DiagnosticException refused ? refused : invalid(e);
    }
  }

  private SchemaResolver.Result resolve(String address) {
    if (address.startsWith(SITE)) {
      SiteFile file = find(URI.create(address).getPath());
      return SchemaResolver.Result.fromJsonNode(new ValueNode(read(file), ""));
    }
    // The validator has the standard's own schemas built in.
    for (SpecificationVersion version : SpecificationVersion.values()) {
      if (address.startsWith(URI.create(version.getId()).resolve(".").toString())) {
        return SchemaResolver.Result.empty();
      }
    }
    throw atConfig(
        "the schema refers to " + address + ", and Frontis uses no network",
        "save that schema in the site, and refer to it by a relative path");
  }

  private SiteFile find(String path) {
    SiteFile file;
    try {
      file = context.readFromSiteFolder(path).or(() -> context.read(path)).orElse(null);
    } catch (DiagnosticException e) {
      throw new DiagnosticException(context.atSetting(key, e.diagnostic()), e);
    }
    if (file == null || file.inTheme() || !loaders.readsData(path)) {
      throw atConfig(
          "there is no schema \"" + Names.normalize(path) + "\"",
          "name a JSON, YAML or TOML file, from the site's folder");
    }
    return file;
  }

  private @Nullable Object read(SiteFile file) {
    return loaders.readData(file.shown(), file.text()).value();
  }

  private DiagnosticException invalid(RuntimeException e) {
    String why =
        e instanceof InvalidSchemaException bad && !bad.getErrors().isEmpty()
            ? bad.getErrors().get(0).getInstanceLocation()
                + ": "
                + bad.getErrors().get(0).getError()
            : String.valueOf(e.getMessage());
    return atConfig("this is not a valid JSON Schema: " + why, "correct the schema");
  }

  private DiagnosticException atConfig(String message, String hint) {
    return new DiagnosticException(
        context.atSetting(key, Diagnostic.error(message).withHint(hint)));
  }

  private final class Nodes implements JsonNodeFactory {
    @Override
    public JsonNode wrap(Object value) {
      return value instanceof ValueNode node ? node.asRoot() : new ValueNode(value, "");
    }

    @Override
    public JsonNode create(String json) {
      return new ValueNode(loaders.readData("schema.json", json).value(), "");
    }
  }
}
