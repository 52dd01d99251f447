package org.ienr.importers.internal.opendss;

import static org.ienr.importers.internal.opendss.DssProperty.table;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;

/**
 * OpenDSS's commands, options and properties, each marked with its {@link DssProperty.Use}. Their
 * order decides abbreviations and unnamed values; names of other versions come last.
 */
final class DssVocabulary {
  private static final String RATINGS = " normamps emergamps -faultrate -pctperm -repair ";
  private static final String ELEMENT = " !basefreq=hertz enabled like ";
  private static final String CONTROL = " -basefreq enabled like ";
  private static final String WIRE =
      """
       rdc rac runits gmrac gmrunits radius radunits normamps emergamps diam -seasons -ratings
      -capradius like
      """;
  private static final String CABLE = " epsr inslayer diains diacable ";
  private static final String PROTECTION = "monitoredobj monitoredterm switchedobj switchedterm ";
  private static final String INVERTER =
      """
       -kvdc -kp -pitol -safevoltage -safemode -dynamiceq -dynout controlmode -amplimit
      -amplimitgain -spectrum
      """;
  private static final String CURVE = " -csvfile -sngfile -dblfile ";

  static final ImmutableList<DssProperty> COMMANDS =
      table(
          """
          new edit more m select -save -show solve enable disable -plot -reset compile set -dump open
          close redirect -help -quit -? -next -panel -sample clear -about -calcvoltagebases setkvbase
          -buildy -get -init -export -fileedit -voltages -currents -powers -seqvoltages -seqcurrents
          -seqpowers -losses -phaselosses -cktlosses !allocateloads -formedit -totals !capacity -classes
          -userclasses -zsc -zsc10 -zscrefresh -ysc -puvoltages -varvalues -varnames buscoords
          -makebuslist #makeposseq #reduce -interpolate -alignfile -top -rotate -vdiff -summary
          #distribute -di_plot -comparecases -yearlycurves cd -visualize -closedi !doscmd !estimate
          #reconductor -_initsnap -_solvenocontrol -_samplecontrols -_docontrolactions
          -_showcontrolqueue -_solvedirect -_solvepflow -addbusmarker -uuids -guids setloadandgenkv
          -cvrtloadshapes -nodediff #rephase setbusxy !updatestorage #obfuscate latlongcoords batchedit
          -pstcalc -variable -reprocessbuses -clearbusmarkers -relcalc var -cleanup -finishtimestep
          -nodelist -newactor clearall -wait -solveall -calcincmatrix -calcincmatrix_o #tear_circuit
          -connect -disconnect -refine_buslevels #remove -abort -calclaplacian -clone -exportoverloads
          -exportvviolations -zsc012 -allpceatbus -allpdeatbus -totalpowers -giscoords -comhelp
          #aggregateprofiles""");

  static final ImmutableList<DssProperty> OPTIONS =
      table(
          """
          !type element hour -sec year !frequency=hertz -stepsize !mode=s -random -number !time !class
          object -circuit -editor -tolerance -maxiterations -h !loadmodel=p loadmult normvminpu
          normvmaxpu emergvminpu emergvmaxpu -%mean -%stddev -ldcurve %growth -genkw -genpf -capkvar
          -addtype allowduplicates -zonelock -ueweight -lossweight -ueregs -lossregs voltagebases
          -algorithm -trapezoidal -autobuslist controlmode -tracecontrol genmult -defaultdaily
          -defaultyearly allocationfactors !cktmodel=m -pricesignal -pricecurve -terminal basefrequency
          -harmonics -maxcontroliter -bus datapath -keeplist -reduceoption -demandinterval -%normal
          -diverbose -casename -markercode -nodewidth -log -recorder -overloadreport
          -voltexceptionreport cfactors -showexport -numallociterations defaultbasefrequency
          -markswitches -switchmarkercode -daisysize -marktransformers -transmarkercode -transmarkersize
          -loadshapeclass earthmodel -querylog -markcapacitors -markregulators -markpvsystems
          -markstorage -capmarkercode -regmarkercode -pvmarkercode -storemarkercode -capmarkersize
          -regmarkersize -pvmarkersize -storemarkersize -neglectloady -markfuses -fusemarkercode
          -fusemarkersize -markreclosers -reclosermarkercode -reclosermarkersize -registryupdate
          -markrelays -relaymarkercode -relaymarkersize -processtime -totaltime -steptime
          -sampleenergymeters -miniterations -dssvisualizationtool -opendssviewer -keepload -zmag
          !seasonrating=no -seasonsignal -linetypes -eventlogdefault !longlinecorrection=no -showreports
          -numcpus -numcores -numactors -activeactor -cpu -actorprogress -parallel -concatenatereports
          -numanodes -allowforms -allowprogressbar""");

  /** Controls that are left out whole, and named in a warning. */
  static final ImmutableSet<String> DROPPED_CONTROLS =
      ImmutableSet.of(
          "invcontrol",
          "expcontrol",
          "storagecontroller",
          "gendispatcher",
          "upfccontrol",
          "espvlcontrol",
          "fmonitor",
          "dynamicexp");

  /** Classes at one bus that have no equivalent. They too are left out whole, and named. */
  static final ImmutableSet<String> DROPPED_CLASSES =
      ImmutableSet.of(
          "isource",
          "fault",
          "indmach012",
          "windgen",
          "vccs",
          "gicsource",
          "generic5",
          "vsconverter");

  static final ImmutableMap<String, ImmutableList<DssProperty>> PROPERTIES =
      ImmutableMap.<String, ImmutableList<DssProperty>>builder()
          .put(
              "vsource",
              table(
                  """
                  bus1 basekv pu angle !frequency=hertz phases mvasc3 mvasc1 x1r1 -x0r0 isc3 isc1 r1 x1
                  r0 x0 -scantype !sequence=p bus2 z1 z0 z2 puz1 puz0 puz2 basemva !yearly !daily !duty
                  model puzideal -spectrum"""
                      + ELEMENT))
          .put(
              "line",
              table(
                  """
                  bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix switch -rg
                  -xg rho geometry units spacing wires earthmodel cncables tscables b1 b0 -seasons
                  -ratings -linetype"""
                      + RATINGS
                      + "basefreq enabled like !epsrmedium=1 -heightoffset -heightunit #conductors"))
          .put(
              "linecode",
              table(
                  "nphases r1 x1 r0 x0 c1 c0 units rmatrix xmatrix cmatrix basefreq"
                      + RATINGS
                      + "kron -rg -xg -rho neutral b1 b0 -seasons -ratings -linetype like"))
          .put(
              "linegeometry",
              table(
                  """
                  nconds nphases cond wire x h units normamps emergamps reduce spacing wires cncable
                  tscable cncables tscables -seasons -ratings -linetype like #conductors"""))
          .put(
              "linespacing",
              table(
                  """
                  nconds nphases x h units like detailed -eqdistphph -eqdistphn -avgphaseheight
                  -avgneutralheight"""))
          .put("wiredata", table(WIRE))
          .put("cndata", table("k diastrand gmrstrand rstrand" + CABLE + WIRE + "-semiconlayer"))
          .put("tsdata", table("diashield tapelayer tapelap" + CABLE + WIRE))
          .put(
              "transformer",
              table(
                  """
                  phases windings wdg bus conn kv kva tap %r -rneut -xneut buses conns kvs kvas taps xhl
                  xht xlt xscarray -thermal -n -m -flrise -hsrise %loadloss %noloadloss -normhkva
                  emerghkva -sub maxtap mintap numtaps -subname %imag -ppm_antifloat %rs -bank xfmrcode
                  -xrconst x12 x13 x23 -leadlag -wdgcurrents -core -rdcohms -seasons -ratings -normamps
                  -emergamps -faultrate -pctperm -repair"""
                      + ELEMENT))
          .put(
              "xfmrcode",
              table(
                  """
                  phases windings wdg conn kv kva tap %r -rneut -xneut conns kvs kvas taps xhl xht xlt
                  xscarray -thermal -n -m -flrise -hsrise %loadloss %noloadloss -normhkva emerghkva
                  maxtap mintap numtaps %imag -ppm_antifloat %rs x12 x13 x23 -rdcohms -seasons -ratings
                  like"""))
          .put(
              "regcontrol",
              table(
                  """
                  transformer winding vreg band ptratio ctprim r x !bus -delay !reversible=no -revvreg
                  -revband -revr -revx -tapdelay -debugtrace maxtapchange -inversetime tapwinding
                  !vlimit=0 -ptphase -revthreshold -revdelay -revneutral -eventlog -remoteptratio tapnum
                  -reset !ldc_z=0 -rev_z !cogen=no"""
                      + CONTROL
                      + "!idle=no !idlereverse=no !idleforward=no -fwdthreshold"))
          .put(
              "load",
              table(
                  """
                  phases bus1 kv kw pf model yearly daily duty growth -conn kvar -rneut -xneut status
                  -class vminpu vmaxpu !vminnorm=0 !vminemerg=0 xfkva allocationfactor kva -%mean
                  -%stddev -cvrwatts -cvrvars kwh kwhdays cfactor -cvrcurve numcust -zipv -%seriesrl
                  -relweight -vlowpu -puxharm -xrharm -spectrum"""
                      + ELEMENT))
          .put(
              "loadshape",
              table(
                  """
                  npts interval mult -hour -mean -stddev csvfile sngfile dblfile action qmult useactual
                  pmax qmax sinterval minterval -pbase -qbase pmult pqcsvfile -memorymapping
                  -interpolation like"""))
          .put(
              "capacitor",
              table(
                  "bus1 bus2 phases kvar kv conn #cmatrix cuf r xl harm numsteps states"
                      + RATINGS
                      + ELEMENT))
          .put(
              "capcontrol",
              table(
                  """
                  element terminal capacitor type ptratio ctratio onsetting offsetting delay
                  voltoverride vmax vmin delayoff -deadtime -ctphase -ptphase !vbus -eventlog
                  !usermodel -userdata pctminkvar -reset -controlsignal"""
                      + CONTROL))
          .put(
              "reactor",
              table(
                  """
                  bus1 bus2 phases kvar kv conn rmatrix xmatrix !parallel=no r x rp z1 -z2 z0 z !rcurve
                  !lcurve lmh"""
                      + RATINGS
                      + ELEMENT))
          .put(
              "generator",
              table(
                  """
                  phases bus1 -kv kw pf kvar !model=1|7 -vminpu -vmaxpu yearly daily duty -dispmode
                  !dispvalue=0 -conn status -class -vpu -maxkvar -minkvar -pvfactor -forceon kva mva -xd
                  -xdp -xdpp -h -d !usermodel -userdata -shaftmodel -shaftdata -dutystart -debugtrace
                  -balanced -xrdp !usefuel=no -fuelkwh -%fuel -%reserve -refuel -dynamiceq -dynout
                  -spectrum"""
                      + ELEMENT
                      + "-rneut -xneut"))
          .put(
              "pvsystem",
              table(
                  """
                  phases bus1 -kv irradiance pmpp %pmpp temperature pf -conn kvar kva -%cutin
                  %cutout effcurve p-tcurve -%r -%x !model=1 -vminpu -vmaxpu -balanced -limitcurrent
                  yearly daily duty -tyearly -tdaily -tduty -class !usermodel -userdata -debugtrace
                  -varfollowinverter -dutystart wattpriority pfpriority !%pminnovars=-1|0
                  !%pminkvarmax=-1|0 kvarmax kvarmaxabs"""
                      + INVERTER
                      + ELEMENT
                      + "pctpmpp kvarlimit"))
          .put(
              "storage",
              table(
                  """
                  phases bus1 -kv -conn kw kvar pf kva -%cutin -%cutout !effcurve -varfollowinverter
                  kvarmax -kvarmaxabs -wattpriority -pfpriority -%pminnovars -%pminkvarmax kwrated
                  %kwrated kwhrated kwhstored %stored %reserve state %discharge %charge %effcharge
                  %effdischarge %idlingkw -%idlingkvar -%r -%x !model=1 -vminpu -vmaxpu -balanced
                  -limitcurrent yearly daily duty -dispmode !dischargetrigger=0 !chargetrigger=0
                  -timechargetrig -class -dynadll -dynadata !usermodel -userdata -debugtrace"""
                      + INVERTER
                      + ELEMENT))
          .put(
              "swtcontrol",
              table(
                  "switchedobj switchedterm action lock -delay normal state reset"
                      + CONTROL
                      + "-ratedcurrent"))
          .put(
              "fuse",
              table(
                  PROTECTION
                      + "-fusecurve -ratedcurrent -delay action normal state"
                      + CONTROL
                      + "-curvemultiplier -interruptingrating"))
          .put(
              "recloser",
              table(
                  PROTECTION
                      + """
                      -numfast -phasefast -phasedelayed -groundfast -grounddelayed -phasetrip
                      -groundtrip -phaseinst -groundinst reset -shots -recloseintervals -delay action
                      -tdphfast -tdgrfast -tdphdelayed -tdgrdelayed normal state"""
                      + CONTROL
                      + """
                      lock -resettime -singlephtrip -singlephlockout -eventlog -debugtrace -phfastcurve
                      -phslowcurve -gndfastcurve -gndslowcurve -phfastpickup -phslowpickup
                      -gndfastpickup -gndslowpickup -phinst -gndinst -mechanicaldelay -tdphslow
                      -tdgndfast -tdgndslow -ratedcurrent -interruptingrating"""))
          .put(
              "relay",
              table(
                  PROTECTION
                      + """
                      -type -phasecurve -groundcurve -phasetrip -groundtrip -tdphase -tdground
                      -phaseinst -groundinst reset -shots -recloseintervals -delay -overvoltcurve
                      -undervoltcurve -kvbase -47%pickup -46baseamps -46%pickup -46isqt -variable
                      -overtrip -undertrip -breakertime action -z1mag -z1ang -z0mag -z0ang -mphase
                      -mground -eventlog -debugtrace -distreverse normal state -doc_tiltanglelow
                      -doc_tiltanglehigh -doc_tripsettinglow -doc_tripsettinghigh -doc_tripsettingmag
                      -doc_delayinner -doc_phasecurveinner -doc_phasetripinner -doc_tdphaseinner
                      -doc_p1blocking"""
                      + CONTROL
                      + """
                      lock -resettime -singlephtrip -singlephlockout -phcurve -oc_gndcurve -phpickup
                      -oc_gndpickup -tdph -oc_tdgnd -phinst -oc_gndinst -definitetimedelay
                      -voltage_ovcurve -voltage_uvcurve -generic_variable -generic_overtrip
                      -generic_undertrip -mechanicaldelay -ratedcurrent -interruptingrating"""))
          .put(
              "energymeter",
              table(
                  """
                  -element -terminal -action -option -kvanormal -kvaemerg -peakcurrent -zonelist
                  -localonly -mask -losses -linelosses -xfmrlosses -seqlosses -3phaselosses -vbaselosses
                  -phasevoltagereport -int_rate -int_duration -saifi -saifikw -saidi -caidi
                  -custinterrupts"""
                      + CONTROL))
          .put(
              "monitor",
              table("-element -terminal -mode -action -residual -vipolar -ppolar" + CONTROL))
          .put(
              "sensor",
              table(
                  """
                  -element -terminal -kvbase -clear -kvs -currents -kws -kvars -conn -deltadirection
                  -%error -weight -action"""
                      + CONTROL))
          .put(
              "tshape",
              table(
                  "-npts -interval -temp -hour -mean -stddev"
                      + CURVE
                      + "-sinterval -minterval -action like"))
          .put(
              "priceshape",
              table(
                  "-npts -interval -price -hour -mean -stddev"
                      + CURVE
                      + "-sinterval -minterval -action like"))
          .put(
              "xycurve",
              table(
                  "-npts points yarray xarray"
                      + CURVE
                      + "-x -y !xshift=0 !yshift=0 !xscale=1 !yscale=1 like"))
          .put("growthshape", table("-npts -year -mult" + CURVE + "like"))
          .put("tcc_curve", table("-npts -c_array -t_array like"))
          .put("spectrum", table("-numharm -harmonic -%mag -angle -csvfile like"))
          .buildOrThrow();

  private DssVocabulary() {}

  static boolean isClass(String kind) {
    return PROPERTIES.containsKey(kind)
        || DROPPED_CONTROLS.contains(kind)
        || DROPPED_CLASSES.contains(kind);
  }
}
