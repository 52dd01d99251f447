package org.ienr.benchmarks.building;

import org.ienr.solver.ortools.HighsSolver;
import org.ienr.solver.ortools.ScipSolver;

/** A way to build a model, and the point up to which it is timed. */
enum Contender {
  DSL_HIGHS("DSL, into HiGHS"),
  HAND_HIGHS("By hand, into HiGHS"),
  DSL_SCIP("DSL, into MPSolver for SCIP"),
  HAND_SCIP("By hand, into MPSolver for SCIP"),
  DSL_ARRAYS("DSL, to arrays"),
  HAND_ARRAYS("By hand, to arrays"),
  MP_SOLVER("OR-Tools MPSolver"),
  MODEL_BUILDER("OR-Tools ModelBuilder"),
  OJALGO("ojAlgo"),
  DSL_HIGHS_CUTS("DSL, into HiGHS with cuts for the cones");

  final String label;

  Contender(String label) {
    this.label = label;
  }

  /** Reads the input and loads the native libraries. */
  void prepare(Workload workload) {
    workload.prepare(name().startsWith("DSL"));
    switch (this) {
      case DSL_HIGHS, DSL_HIGHS_CUTS -> new HighsSolver().requireAvailable();
      case HAND_HIGHS -> BareHighs.call("versionMajor");
      case DSL_SCIP, HAND_SCIP, MP_SOLVER, MODEL_BUILDER -> new ScipSolver().requireAvailable();
      case DSL_ARRAYS, HAND_ARRAYS, OJALGO -> {}
    }
  }

  Built build(Workload workload) {
    return switch (this) {
      case DSL_HIGHS -> Adapters.highs(workload.model(), false);
      case DSL_HIGHS_CUTS -> Adapters.highs(workload.model(), true);
      case DSL_SCIP -> Adapters.scip(workload.model());
      case DSL_ARRAYS -> Adapters.arrays(workload.model());
      case HAND_HIGHS -> BareHighs.load((ArraySink) HAND_ARRAYS.build(workload).holder());
      case HAND_SCIP -> filled(workload, new ProtoSink());
      case HAND_ARRAYS -> filled(workload, new ArraySink(workload.size()));
      case MP_SOLVER -> filled(workload, new MpSolverSink(workload.size()));
      case MODEL_BUILDER -> filled(workload, new ModelBuilderSink(workload.size()));
      case OJALGO -> filled(workload, new OjAlgoSink());
    };
  }

  private static Built filled(Workload workload, Sink sink) {
    workload.fill(sink);
    return sink.finish();
  }
}
