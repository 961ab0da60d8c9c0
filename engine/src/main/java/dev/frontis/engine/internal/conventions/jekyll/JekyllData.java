package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.DataFile;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.DataReader;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.support.Problems;
import java.util.Comparator;
import java.util.List;

/** Reads data files as Jekyll does. */
final class JekyllData extends DataReader {
  JekyllData(Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    super(settings, reader, extensions, problems);
  }

  @Override
  protected FrontMatter finish(FrontMatter data) {
    return RubyValues.of(data, settings.zone());
  }

  @Override
  protected void sort(List<SourceFile> files) {
    files.sort(Comparator.comparing(JekyllData::order));
  }

  /** A loop over a folder of data meets its files by kind and name, and then its folders. */
  private static String order(SourceFile file) {
    int kind = List.of("yaml", "yml", "json", "csv", "tsv").indexOf(Names.extension(file.path()));
    return Names.folder(file.path()).replace("/", "\1") + "\0" + kind + Names.file(file.path());
  }

  /** Jekyll reads JSON as YAML, and so overlooks a last comma or single quotes. */
  @Override
  protected DataFile recover(SourceFile file, DiagnosticException failure) {
    if (!Names.extension(file.path()).equals("json")) {
      throw failure;
    }
    DataFile parsed;
    try {
      parsed = reader.registry().readData(file.shown() + ".yml", reader.text(file));
    } catch (DiagnosticException e) {
      failure.addSuppressed(e);
      throw failure;
    }
    Diagnostic fault = failure.diagnostic();
    problems.add(
        Diagnostic.warning(fault.message() + ", so the file is read as YAML")
            .in(file.shown())
            .at(fault.line(), fault.column())
            .withHint(fault.hint()));
    return parsed;
  }
}
