package org.ienr.blocks.tight;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.ienr.modeling.ConstraintFamily;
import org.ienr.modeling.Model;

/** Finds the paper's constraint families, which a variant may have removed. */
final class Families {
  private Families() {}

  static ImmutableList<ConstraintFamily> named(Model model, String... names) {
    List<String> wanted = List.of(names);
    return model.constraints().stream()
        .filter(family -> wanted.contains(family.name()))
        .collect(toImmutableList());
  }
}
