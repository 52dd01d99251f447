package org.ienr.importers.internal.opendss;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.ienr.importers.internal.Origin;

/** Matches a script's regular expression, with each character that it reads paid for. */
final class DssPattern {
  private DssPattern() {}

  private record Metered(String text, Runnable pay) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      pay.run();
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** Returns the objects that {@code Load.^house} or {@code Load..*} stands for. */
  static List<DssElement> select(DssCircuit circuit, DssSetting target) {
    List<String> parts = Splitter.on('.').limit(2).splitToList(target.lower());
    Origin at = target.origin();
    String expression = target.value().substring(target.value().indexOf('.') + 1);
    // A counted or nested repeat can spin without reading anything.
    if (parts.size() < 2 || expression.length() > 200 || expression.matches(".*\\)[*+{].*")) {
      throw target.refuse("is not a class and a simple pattern");
    }
    if (!DssVocabulary.isClass(parts.get(0))) {
      throw target.refuse("names no class that can be imported");
    }
    try {
      Pattern pattern = Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
      circuit.spend(circuit.all().size() / 16, at);
      return circuit.all(parts.get(0)).stream()
          .filter(
              each -> pattern.matcher(new Metered(each.name, () -> circuit.spend(1, at))).find())
          .toList();
    } catch (PatternSyntaxException e) {
      throw target.refuse("is not a regular expression");
    }
  }
}
