package org.ienr.importers.internal.opendss;

import org.ienr.importers.internal.Notes;
import org.ienr.importers.internal.Origin;

/** What the user is told of an OpenDSS object, most serious first. */
enum DssWarning {
  UNFED("left out, as nothing joins their bus to a source", "Check the spelling of their buses"),
  DEAD_PHASE(
      "loads on a phase that nothing feeds are kept whole, where OpenDSS leaves that part unserved",
      "Check their phases and nodes"),
  OTHER_VOLTAGE(
      "loads rated for another voltage than they are connected to keep their stated power, where OpenDSS scales it with the voltage squared",
      "Check their kV and nodes"),
  NO_SIZE("loads with no size have OpenDSS's default of 10 kW", "Give their kW"),
  LOST_KVAR(
      "loads have the kvar of a power factor, as OpenDSS discards a kvar that comes before kW",
      "Give kW first"),
  USUAL_RATING(
      "sources have OpenDSS's default of 1,000 kW for a generator, or 500 for solar panels or their inverter",
      "Give their kW, or Pmpp and kVA"),
  DARK_SOLAR(
      "left out, as these solar panels give nothing in the script",
      "Give them an irradiance, and a profile in the storm's file"),
  NO_ENERGY(
      "loads with a cfactor and no kwh come to 0 kW, as in OpenDSS", "Give their kW after it"),
  NO_IMPEDANCE(
      "lines have OpenDSS's default impedance, as they state none or a later c1, c0, b1 or b0 discards their matrix",
      "Give them a line code last"),
  LOST_UNITS(
      "lengths are not converted to the unit of the impedance, as OpenDSS forgets units at like= and at a value that overrides a line code",
      "Give linecode= and units= last"),
  NOT_COPIED(
      "lines get a geometry, or their code gets units or a matrix, through like=, which in OpenDSS does not copy them",
      "State them again after like="),
  KEPT_PHASES(
      "lines keep the phases of their matrix or geometry in spite of phases=, as in OpenDSS",
      "Give them a line code of the right size"),
  LOST_WINDINGS("what stands before windings= is discarded, as in OpenDSS", "Give windings= first"),
  ZERO_REACTANCE(
      "a reactance of 0 is replaced by OpenDSS's default", "Give a small one, such as 0.001"),
  EQUAL_STEPS(
      "capacitors have numsteps steps, each of the first's kvar, as in OpenDSS",
      "Give numsteps first, and unequal steps as capacitors of their own"),
  TWO_LEVELS(
      "branches join buses of voltages that do not fit them, and are given a ratio of 1",
      "Check their buses and kV"),
  OUT_OF_REACH(
      "regulators whose vreg times ptratio is far from their winding's voltage stand at the end of their range, as in OpenDSS",
      "Check their ptratio"),
  PART_REGULATED(
      "regulators on only some phases of a bank are taken to move them all",
      "Expect other voltages on the phases that have none"),
  PART_OPEN(
      "what is open on only some of its phases is taken as open on all",
      "Check the state of their switches"),
  LOCKED_FIRST(
      "a state that is set after the lock is ignored, as in OpenDSS", "Give the state first"),
  SOLAR_FORMS_GRID(
      "solar panels cannot form a grid in a case, in spite of ControlMode=GFM",
      "List a battery beside them to carry an island"),
  FED_BACKWARDS(
      "regulators that hold the winding towards the source rest at neutral, where OpenDSS runs them to the end of their range",
      "Give the RegControl the other winding"),
  OTHER_ANGLE(
      "all sources are taken to be in phase, in spite of the angle of",
      "Expect other flows where closed branches join them"),
  GROWTH(
      "loads grow at the circuit's rate, and not by their own shape", "Set their kW for that year"),
  CURVE_IN_FILE("curves whose points are in a file are taken as 1, for", "Give xarray and yarray"),
  NO_SHAPE("a load shape that is named is not defined", "Define it above this line"),
  EMPTY_VALUE(
      "settings after an empty value are read, where OpenDSS stops at it",
      "Remove the empty value"),
  TWICE(
      "objects that are defined twice are edited by the second definition, as in OpenDSS",
      "Rename one if two were meant"),
  NOT_NORMAL(
      "switches start in their present state, which is not their normal one",
      "Change their switch to start from the normal state"),
  OPEN_POINT(
      "branches that end at an unused bus X_OPEN are taken as open ties to bus X",
      "Remove any that is not a tie"),
  THIN_SWITCH(
      "open switches of one or two phases can pass any load in a balanced network",
      "Give them a kva, or lock the ties that cannot feed three phases"),
  WEAK_SOURCE(
      "weak sources stand at a node of their own, behind a branch of their impedance",
      "Expect that branch's losses on top of OpenDSS's"),
  NO_BASE(
      "voltages are per unit of the windings' own kV, as none of VoltageBases is near it, behind",
      "Add that level to VoltageBases"),
  DOUBLE_CIRCUIT(
      "lines of more than three phases become a branch for each three, with no coupling between them",
      "Name the second as ID-2 in damage"),
  NEUTRAL(
      "neutral conductors are taken as grounded at both ends",
      "Expect lower voltages where they are not"),
  WEAK_PHASE(
      "laterals on a phase that is weaker than the mean have more resistance, which drops the difference at their base load, in",
      "Lower their rOhm before connecting a source or a far larger load behind them"),
  SWITCHED(
      "capacitors start as their controls leave them at the base load, and then plans switch them",
      "Set a capacitor's switch for another start"),
  DROPPED_CONTROL(
      "these controls are left out", "Expect other voltages and outputs where they would act"),
  VOLTAGE_DEPENDENT(
      "loads that vary with voltage are taken as constant power", "Expect slightly other losses"),
  SHAPE(
      "shapes over time are not used, and the case has the base values of",
      "Add a profile to follow the hours of the storm"),
  ON_NEUTRAL("left out, as they join only neutrals", "They carry nothing in a balanced network"),
  JUMPER(
      "jumpers beside an open-delta bank are part of that bank's branch",
      "Name its first transformer in damage"),
  FUSE("fuses never blow, and are no switches", "Add a switch to those that plans may operate");

  private final String problem;
  private final String remedy;

  DssWarning(String problem, String remedy) {
    this.problem = problem;
    this.remedy = remedy;
  }

  void note(Notes notes, Origin at, String subject) {
    if (compareTo(NOT_NORMAL) < 0) {
      notes.serious(at, subject, problem, remedy);
    } else if (compareTo(VOLTAGE_DEPENDENT) < 0) {
      notes.list(at, subject, problem, remedy);
    } else {
      notes.minor(at, subject, problem, remedy);
    }
  }
}
