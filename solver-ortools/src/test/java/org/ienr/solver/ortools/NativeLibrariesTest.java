package org.ienr.solver.ortools;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.sun.jna.Platform;
import org.ienr.modeling.solve.SolverUnavailableException;
import org.junit.jupiter.api.Test;

/** A library of another version makes its solver unavailable before any solve. */
class NativeLibrariesTest {
  @Test
  void aMissingFunctionIsFoundAtOnce() {
    assertThatExceptionOfType(SolverUnavailableException.class)
        .isThrownBy(
            () -> NativeLibraries.load("CBC", Platform.C_LIBRARY_NAME, CbcApi.class, name -> name))
        .withMessageContaining("version 9.15");
  }

  @Test
  void anotherLayoutOfCbcIsNotGuessed() {
    assertThatExceptionOfType(SolverUnavailableException.class)
        .isThrownBy(() -> CbcRun.requireKnownLayout("3.0.0"))
        .withMessageContaining("3.0.0");
  }
}
