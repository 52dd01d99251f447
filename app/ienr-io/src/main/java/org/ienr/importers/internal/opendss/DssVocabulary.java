package org.ienr.importers.internal.opendss;

import static org.ienr.importers.internal.matlab.MatpowerColumns.words;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;

/** OpenDSS's commands and properties. Their order decides abbreviations and unnamed values. */
final class DssVocabulary {
  private static final String RATINGS = " normamps emergamps faultrate pctperm repair";
  private static final String ELEMENT = " basefreq enabled like";
  private static final String WIRE =
      "rdc rac runits gmrac gmrunits radius radunits normamps emergamps diam seasons ratings capradius like";
  private static final String CABLE = " epsr inslayer diains diacable ";

  static final ImmutableList<String> COMMANDS =
      words(
          """
          new edit more m select save show solve enable disable plot reset compile set dump open close
          redirect help quit ? next panel sample clear about calcvoltagebases setkvbase buildy get init
          export fileedit voltages currents powers seqvoltages seqcurrents seqpowers losses phaselosses
          cktlosses allocateloads formedit totals capacity classes userclasses zsc zsc10 zscrefresh ysc
          puvoltages varvalues varnames buscoords makebuslist makeposseq reduce interpolate alignfile
          top rotate vdiff summary distribute di_plot comparecases yearlycurves cd visualize closedi
          doscmd estimate reconductor _initsnap _solvenocontrol _samplecontrols _docontrolactions
          _showcontrolqueue _solvedirect _solvepflow addbusmarker uuids guids setloadandgenkv
          cvrtloadshapes nodediff rephase setbusxy updatestorage obfuscate latlongcoords batchedit
          pstcalc variable reprocessbuses clearbusmarkers relcalc var cleanup finishtimestep nodelist
          newactor clearall wait solveall calcincmatrix calcincmatrix_o tear_circuit connect disconnect
          refine_buslevels remove abort calclaplacian clone exportoverloads exportvviolations zsc012
          allpceatbus allpdeatbus totalpowers giscoords comhelp""");

  /** Commands that change the circuit in ways that need OpenDSS itself. */
  static final ImmutableList<String> REFUSED_COMMANDS =
      words("makeposseq reduce reconductor rephase remove distribute obfuscate tear_circuit");

  /** Classes that draw or carry no power. */
  static final ImmutableList<String> PASSIVE_CLASSES =
      words(
          """
          loadshape tshape priceshape xycurve growthshape tcc_curve spectrum monitor energymeter sensor
          fmonitor capcontrol invcontrol expcontrol storagecontroller gendispatcher upfccontrol
          espvlcontrol dynamicexp regcontrol relay recloser fuse swtcontrol""");

  /** Classes at one bus that have no equivalent, and can be left out. */
  static final ImmutableList<String> DROPPED_CLASSES =
      words("storage isource fault indmach012 windgen vccs gicsource generic5 vsconverter");

  static final ImmutableMap<String, ImmutableList<String>> PROPERTIES =
      ImmutableMap.<String, ImmutableList<String>>builder()
          .put(
              "vsource",
              words(
                  "bus1 basekv pu angle frequency phases mvasc3 mvasc1 x1r1 x0r0 isc3 isc1 r1 x1 r0 x0 scantype sequence bus2 z1 z0 z2 puz1 puz0 puz2 basemva yearly daily duty model puzideal spectrum"
                      + ELEMENT))
          .put(
              "line",
              words(
                  "bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix switch rg xg rho geometry units spacing wires earthmodel cncables tscables b1 b0 seasons ratings linetype"
                      + RATINGS
                      + ELEMENT
                      + " epsrmedium heightoffset heightunit"))
          .put(
              "linecode",
              words(
                  "nphases r1 x1 r0 x0 c1 c0 units rmatrix xmatrix cmatrix basefreq"
                      + RATINGS
                      + " kron rg xg rho neutral b1 b0 seasons ratings linetype like"))
          .put(
              "linegeometry",
              words(
                  "nconds nphases cond wire x h units normamps emergamps reduce spacing wires cncable tscable cncables tscables seasons ratings linetype like"))
          .put("linespacing", words("nconds nphases x h units like"))
          .put("wiredata", words(WIRE))
          .put("cndata", words("k diastrand gmrstrand rstrand" + CABLE + WIRE + " semiconlayer"))
          .put("tsdata", words("diashield tapelayer tapelap" + CABLE + WIRE))
          .put(
              "transformer",
              words(
                  "phases windings wdg bus conn kv kva tap %r rneut xneut buses conns kvs kvas taps xhl xht xlt xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva sub maxtap mintap numtaps subname %imag ppm_antifloat %rs bank xfmrcode xrconst x12 x13 x23 leadlag wdgcurrents core rdcohms seasons ratings"
                      + RATINGS
                      + ELEMENT))
          .put(
              "xfmrcode",
              words(
                  "phases windings wdg conn kv kva tap %r rneut xneut conns kvs kvas taps xhl xht xlt xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva maxtap mintap numtaps %imag ppm_antifloat %rs x12 x13 x23 rdcohms seasons ratings like"))
          .put(
              "load",
              words(
                  "phases bus1 kv kw pf model yearly daily duty growth conn kvar rneut xneut status class vminpu vmaxpu vminnorm vminemerg xfkva allocationfactor kva %mean %stddev cvrwatts cvrvars kwh kwhdays cfactor cvrcurve numcust zipv %seriesrl relweight vlowpu puxharm xrharm spectrum"
                      + ELEMENT))
          .put(
              "capacitor",
              words(
                  "bus1 bus2 phases kvar kv conn cmatrix cuf r xl harm numsteps states"
                      + RATINGS
                      + ELEMENT))
          .put(
              "reactor",
              words(
                  "bus1 bus2 phases kvar kv conn rmatrix xmatrix parallel r x rp z1 z2 z0 z rcurve lcurve lmh"
                      + RATINGS
                      + ELEMENT))
          .put(
              "generator",
              words(
                  "phases bus1 kv kw pf kvar model vminpu vmaxpu yearly daily duty dispmode dispvalue conn status class vpu maxkvar minkvar pvfactor forceon kva mva xd xdp xdpp h d usermodel userdata shaftmodel shaftdata dutystart debugtrace balanced xrdp usefuel fuelkwh %fuel %reserve refuel dynamiceq dynout spectrum"
                      + ELEMENT
                      + " rneut xneut"))
          .put(
              "pvsystem",
              words(
                  "phases bus1 kv irradiance pmpp %pmpp temperature pf conn kvar kva %cutin %cutout effcurve p-tcurve %r %x model vminpu vmaxpu balanced limitcurrent yearly daily duty tyearly tdaily tduty class usermodel userdata debugtrace varfollowinverter dutystart wattpriority pfpriority %pminnovars %pminkvarmax kvarmax kvarmaxabs kvdc kp pitol safevoltage safemode dynamiceq dynout controlmode amplimit amplimitgain spectrum"
                      + ELEMENT
                      + " pctpmpp kvarlimit"))
          .put(
              "swtcontrol",
              words("switchedobj switchedterm action lock delay normal state reset" + ELEMENT))
          .buildOrThrow();

  private DssVocabulary() {}

  /** Returns the word itself if it is known, or else the first that starts with it. */
  static Optional<String> complete(String typed, List<String> known) {
    return known.contains(typed)
        ? Optional.of(typed)
        : known.stream().filter(word -> !typed.isEmpty() && word.startsWith(typed)).findFirst();
  }
}
