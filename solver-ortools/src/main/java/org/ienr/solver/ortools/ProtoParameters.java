package org.ienr.solver.ortools;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.TextFormat;
import java.util.List;
import java.util.Optional;
import org.ienr.modeling.solve.Parameter;
import org.ienr.modeling.solve.Tuning;

/** The parameters of Glop and CP-SAT, which are the fields of a protocol buffer. */
enum ProtoParameters {
  GLOP("glop", SolverType.GLOP_LINEAR_PROGRAMMING, UnsoundParameters.GLOP),
  CP_SAT("cp-sat", SolverType.SAT_INTEGER_PROGRAMMING, UnsoundParameters.CP_SAT);

  private final String solver;
  private final SolverType type;
  private final UnsoundParameters unsound;

  ProtoParameters(String solver, SolverType type, UnsoundParameters unsound) {
    this.solver = solver;
    this.type = type;
    this.unsound = unsound;
  }

  /** Lets the solver itself judge each value, beside those before it, on an empty problem. */
  Tuning checked(Message defaults, Tuning tuning) {
    NativeLibraries.loadOrTools();
    List<Parameter> all = tuning.parameters();
    for (int count = 1; count <= all.size(); count++) {
      Parameter last = all.get(count - 1);
      MPModelRequest request =
          MPModelRequest.newBuilder()
              .setModel(MPModelProto.getDefaultInstance())
              .setSolverType(type)
              .setSolverSpecificParameters(text(defaults, all.subList(0, count)))
              .build();
      MPSolutionResponse response =
          NativeOutput.sentTo(Optional.empty(), () -> MPSolver.solveWithProto(request));
      if (response.getStatus() == MPSolverResponseStatus.MPSOLVER_MODEL_INVALID_SOLVER_PARAMETERS) {
        throw last.refused("the solver says: " + response.getStatusStr());
      }
    }
    return tuning;
  }

  /** Returns our settings with the user's over them, as text that no locale changes. */
  String text(Message ours, List<Parameter> parameters) {
    Message.Builder settings = ours.toBuilder();
    parameters.forEach(parameter -> set(settings, parameter));
    return TextFormat.printer().printToString(settings);
  }

  /** A list's values are separated by commas. */
  private void set(Message.Builder settings, Parameter parameter) {
    FieldDescriptor field = settings.getDescriptorForType().findFieldByName(parameter.name());
    if (field == null) {
      throw parameter.unknownTo(solver);
    }
    unsound.refuse(parameter);
    if (!field.isRepeated()) {
      settings.setField(field, value(field, parameter));
      return;
    }
    for (String item : Splitter.on(',').trimResults().split(parameter.value())) {
      settings.addRepeatedField(field, value(field, new Parameter(parameter.name(), item)));
    }
  }

  private static Object value(FieldDescriptor field, Parameter parameter) {
    return switch (field.getJavaType()) {
      case BOOLEAN -> parameter.asBoolean();
      case INT -> parameter.asInt();
      case LONG -> parameter.asLong();
      case DOUBLE -> parameter.asDouble();
      case STRING -> parameter.value();
      case ENUM -> choice(field.getEnumType().getValues(), parameter);
      default -> throw parameter.refused("leave it out, since it takes no plain value");
    };
  }

  private static EnumValueDescriptor choice(List<EnumValueDescriptor> all, Parameter parameter) {
    return all.stream()
        .filter(choice -> Ascii.equalsIgnoreCase(choice.getName(), parameter.value()))
        .findAny()
        .orElseThrow(
            () ->
                parameter.refused(
                    "choose from " + Lists.transform(all, EnumValueDescriptor::getName)));
  }
}
