package org.ienr.cli;

import static org.ienr.cases.internal.UserText.quote;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.ienr.audit.Audit;
import org.ienr.cases.Case;
import org.ienr.io.CaseFiles;
import org.ienr.plan.Outcome;
import org.ienr.plan.VariantRecord;
import org.ienr.plan.Violation;
import org.ienr.variant.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --variant}. */
final class VariantOption {
  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "A variant of the model, from a jar in IENR_CLASSPATH.")
  private @Nullable String name;

  private @Nullable Variant found;

  Optional<Variant> chosen() {
    if (name != null && found == null) {
      try {
        found = Variant.named(name);
      } catch (IllegalArgumentException e) {
        throw new CommandFailure(ExitCode.BAD_INPUT, e.getMessage() + ".");
      }
    }
    return Optional.ofNullable(found);
  }

  /** Reads a case and the variant's data in it, and shows its warnings. */
  Case readCase(Path file, Terminal terminal) {
    Optional<Variant> variant = chosen();
    return CaseFiles.read(
        file, terminal::warn, read -> variant.ifPresent(each -> each.validate(read)));
  }

  /** Reads a case to make a model of, and warns if the flag seems forgotten or misspelt. */
  Case readToModel(Path file, Terminal terminal) {
    Case read = readCase(file, terminal);
    if (chosen().filter(variant -> read.data(variant.name()).isPresent()).isEmpty()) {
      for (String other : read.variants().keySet()) {
        terminal.warn(
            file + " has data for the variant " + quote(other) + ", which only --variant uses.");
      }
    }
    return read;
  }

  /** Returns the name of a plan's variant, unless that is the one given. */
  static Optional<String> lacking(Optional<Variant> given, Outcome saved) {
    return saved
        .variant()
        .map(VariantRecord::name)
        .filter(made -> given.filter(each -> each.name().equalsIgnoreCase(made)).isEmpty());
  }

  static Audit audit(Optional<Variant> given) {
    return given.map(each -> each.audit(Audit.standard())).orElse(Audit.standard());
  }

  /** Audits a saved plan, which cannot pass without the variant that it was made under. */
  static ImmutableList<Violation> violations(Optional<Variant> given, Case input, Outcome saved) {
    ImmutableList.Builder<Violation> violations = ImmutableList.builder();
    lacking(given, saved)
        .map(
            made ->
                new Violation(
                    "variant",
                    made,
                    OptionalInt.empty(),
                    "the plan was made under this variant, whose rules were not checked; give --variant "
                        + made))
        .ifPresent(violations::add);
    return violations.addAll(audit(given).violations(input, saved.plan().orElseThrow())).build();
  }
}
