package org.ienr.solver.ortools;

import com.sun.jna.Pointer;
import java.util.Optional;
import org.ienr.modeling.solve.Parameter;
import org.ienr.modeling.solve.Tuning;

/** Gives HiGHS the user's options, each as a value of the type that HiGHS names. */
final class HighsParameters {
  private HighsParameters() {}

  /** Lets HiGHS itself judge each name and value. */
  static Tuning checked(HighsApi api, Tuning tuning) {
    return NativeOutput.sentTo(
        Optional.empty(),
        () -> {
          Pointer highs = api.create();
          try {
            tuning.parameters().forEach(parameter -> set(api, highs, parameter));
            return tuning;
          } finally {
            HighsModel.destroy(api, highs);
          }
        });
  }

  static void set(HighsApi api, Pointer highs, Parameter parameter) {
    String name = parameter.name();
    int[] type = {0};
    if (api.getOptionType(highs, name, type) == HighsApi.ERROR) {
      throw parameter.unknownTo("highs");
    }
    UnsoundParameters.HIGHS.refuse(parameter);
    int status =
        switch (type[0]) {
          case 0 -> api.setBoolOptionValue(highs, name, parameter.asBoolean() ? 1 : 0);
          case 1 -> api.setIntOptionValue(highs, name, parameter.asInt());
          case 2 -> api.setDoubleOptionValue(highs, name, parameter.asDouble());
          default -> api.setStringOptionValue(highs, name, parameter.value());
        };
    if (status == HighsApi.ERROR) {
      throw parameter.refused("give one of the values that HiGHS's manual allows");
    }
  }
}
