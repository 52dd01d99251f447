package org.ienr.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ienr.cases.AssetKind;
import org.ienr.cases.BaseOutput;
import org.ienr.cases.Battery;
import org.ienr.cases.Branch;
import org.ienr.cases.Capacitor;
import org.ienr.cases.Case;
import org.ienr.cases.Compressor;
import org.ienr.cases.Coordinates;
import org.ienr.cases.Damage;
import org.ienr.cases.FuelMode;
import org.ienr.cases.FuelSystem;
import org.ienr.cases.FuelType;
import org.ienr.cases.GasNode;
import org.ienr.cases.GasSource;
import org.ienr.cases.GasSystem;
import org.ienr.cases.Generator;
import org.ienr.cases.Horizon;
import org.ienr.cases.MobileBattery;
import org.ienr.cases.MobileGenerator;
import org.ienr.cases.Objective;
import org.ienr.cases.PowerNode;
import org.ienr.cases.PowerSystem;
import org.ienr.cases.Regulator;
import org.ienr.cases.RepairUnit;
import org.ienr.cases.Repairs;
import org.ienr.cases.Route;
import org.ienr.cases.Rules;
import org.ienr.cases.Site;
import org.ienr.cases.Solar;
import org.ienr.cases.SwitchState;
import org.ienr.cases.Tanker;
import org.ienr.cases.Travel;
import org.ienr.cases.VoltageRegulator;
import org.ienr.cases.Zone;

/** Case format 1: which keys of the case records may be left out, and what they then mean. */
final class CaseFormat {
  static final FileFormat<Case> FORMAT =
      new FileFormat<>(
          "case",
          Case.class,
          codecs().ofRecord(Case.class),
          Limits.CASE,
          ImmutableSet.of("$schema"));

  /** {@link Travel} is no record, because it holds an index. */
  record TravelForm(
      OptionalDouble defaultHours,
      OptionalDouble kmPerHour,
      Optional<Coordinates> coordinates,
      ImmutableList<Site> sites,
      ImmutableList<Route> routes) {
    TravelForm {
      // A unit that could not be read has no stand-in.
      Objects.requireNonNull(coordinates);
    }

    static TravelForm of(Travel travel) {
      return new TravelForm(
          travel.defaultHours(),
          travel.kmPerHour(),
          travel.coordinates(),
          travel.sites(),
          travel.routes());
    }

    Travel travel() {
      Travel.Builder travel = Travel.builder().sites(sites).routes(routes);
      defaultHours.ifPresent(travel::defaultHours);
      kmPerHour.ifPresent(travel::kmPerHour);
      coordinates.ifPresent(travel::coordinates);
      return travel.build();
    }
  }

  /** {@link Rules} is no record, so that it can grow. */
  record RulesForm(boolean acSafe) {
    static RulesForm of(Rules rules) {
      return new RulesForm(rules.acSafe());
    }

    Rules rules() {
      return Rules.none().withAcSafe(acSafe);
    }
  }

  private CaseFormat() {}

  static Codecs codecs() {
    PowerSystem power = PowerSystem.builder(1, 1, 1).add(PowerNode.of("node")).build();
    Codecs codecs =
        new Codecs()
            .optional(
                Case.builder(Horizon.of(1, 1), power).build(),
                "profiles",
                "variants",
                "gas",
                "fuel",
                "demandResponse",
                "repair",
                "travel",
                "objective",
                "newsSteps",
                "rules")
            .optional(
                power,
                "generators",
                "batteries",
                "solar",
                "mobileGenerators",
                "mobileBatteries",
                "connections",
                "capacitors",
                "baseOutputs")
            .use(Case.class, "variants", new DataCodec())
            .use(Integer.class, Scalars.WHOLE)
            .use(SwitchState.class, Scalars.choice(SwitchState.class, SwitchState::key))
            .rename(Branch.class, "switchState", "switch")
            .optional(
                Branch.builder("", "", "").build(), "locked", "ratio", "noLoadKw", "chargingKvar")
            .optional(
                VoltageRegulator.holding(1),
                "minRatio",
                "maxRatio",
                "steps",
                "bandPu",
                "rOhm",
                "xOhm")
            .rename(Capacitor.class, "switchState", "switch")
            .optional(new BaseOutput("", "", 0, 0), "kvar")
            .optional(new Solar("", "", 0, ""), "profile")
            .optional(RulesForm.of(Rules.none()), "acSafe")
            .optional(Generator.builder("", "").build(), "minKw", "gridForming")
            .optional(FuelMode.builder(1).build(), "idlePerHour")
            .optional(Battery.builder("", "").build(), "gridForming")
            .optional(MobileGenerator.builder("", "").build(), "shifts")
            .optional(MobileBattery.builder("", "").build(), "shifts", "minSoc")
            .optional(Tanker.builder("", FuelType.DIESEL, "").build(), "shifts")
            .optional(new RepairUnit("", ""), "skills", "shifts")
            .optional(Damage.of("", ""), "fromStep", "revisions")
            .optional(Regulator.of("", "", "", 0), "minRatio", "maxRatio", "backSm3h")
            .optional(Compressor.builder("", "", "", "").build(), "backSm3h", "boostsBack")
            .optional(PowerNode.of(""), "kw", "kvar", "weight")
            .optional(
                GasSystem.none(), "compressors", "storages", "regulators", "valves", "scaleHeightM")
            .optional(GasNode.of(""), "sm3h", "weight", "heightM")
            .optional(GasSource.of("", "", 0), "minSm3h", "holdsPressure")
            .optional(FuelSystem.builder().build(), "tanks", "tankers")
            .optional(Zone.builder("").build(), "exclusive", "kw", "kvarPerKw", "sm3h")
            .requiredWith(Zone.class, "powerNode", "kw", "kvarPerKw")
            .requiredWith(Zone.class, "gasNode", "sm3h")
            .optional(Repairs.builder().build(), "units", "damage")
            .use(AssetKind.class, Scalars.choice(AssetKind.class, AssetKind::key))
            .use(Coordinates.class, Scalars.choice(Coordinates.class, Coordinates::key))
            .optional(TravelForm.of(Travel.builder().build()), "sites", "routes")
            .optional(
                Objective.defaults(),
                "powerWeight",
                "gasWeight",
                "pressurePenalty",
                "travelPenalty",
                "exchangePenalty",
                "fuelPenalty",
                "finishRepairs",
                "switchPenalty");
    Codec travel =
        codecs
            .ofRecord(TravelForm.class)
            .as(TravelForm.class, Travel.class, TravelForm::travel, TravelForm::of);
    Codec rules =
        codecs
            .ofRecord(RulesForm.class)
            .as(RulesForm.class, Rules.class, RulesForm::rules, RulesForm::of);
    return codecs.use(Travel.class, travel).use(Rules.class, rules);
  }
}
