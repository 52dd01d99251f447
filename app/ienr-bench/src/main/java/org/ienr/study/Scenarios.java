package org.ienr.study;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ienr.cases.Case;
import org.ienr.cases.Damage;
import org.ienr.io.CaseFiles;

/** Every option in every storm, numbered storm by storm. Each is made when it is asked for. */
final class Scenarios {
  private static final Pattern ID = Pattern.compile("s(\\d{1,7})-o(\\d{1,3})");

  /**
   * One option in one storm.
   *
   * @param digest changes with anything that could change the result
   */
  record Scenario(String id, Storms.Storm storm, Option option, String digest) {
    ImmutableList<Damage> damage() {
      return option.suffered(storm);
    }
  }

  private final ImmutableList<Option> options;
  private final Storms storms;
  private final List<String> optionDigests = new ArrayList<>();

  Scenarios(ImmutableList<Option> options, Storms storms, Settings settings) {
    this.options = options;
    this.storms = storms;
    for (Option option : options) {
      Case intact = option.after(new Storms.Storm("", ImmutableList.of()));
      String all = option.name() + "\n" + settings + "\n" + CaseFiles.toJson(intact);
      optionDigests.add(Hashing.sha256().hashString(all, UTF_8).toString());
    }
  }

  int count() {
    return storms.count() * options.size();
  }

  static String id(int storm, int option) {
    return String.format(Locale.ROOT, "s%05d-o%d", storm + 1, option + 1);
  }

  /** Returns the number of the scenario that has an id, or −1 if the study has none such. */
  int numberOf(String id) {
    Matcher parts = ID.matcher(id);
    checkArgument(parts.matches());
    int storm = Integer.parseInt(parts.group(1)) - 1;
    int option = Integer.parseInt(parts.group(2)) - 1;
    checkArgument(storm >= 0 && option >= 0);
    return storm < storms.count() && option < options.size() ? storm * options.size() + option : -1;
  }

  Scenario get(int number) {
    int index = number % options.size();
    Storms.Storm storm = storms.get(number / options.size());
    Option option = options.get(index);
    Hasher hash = Hashing.sha256().newHasher();
    put(hash, optionDigests.get(index), storm.name());
    for (Damage damage : option.suffered(storm)) {
      put(hash, damage.key(), damage.site(), damage.skill().orElse(""));
      put(hash, damage.fromStep(), damage.progressPerHour());
      damage.revisions().forEach(later -> put(hash, later.fromStep(), later.progressPerHour()));
    }
    String digest = "h" + hash.hash().toString().substring(0, 15);
    return new Scenario(id(number / options.size(), index), storm, option, digest);
  }

  private static void put(Hasher hash, String... texts) {
    for (String text : texts) {
      hash.putInt(text.length()).putString(text, UTF_8);
    }
  }

  private static void put(Hasher hash, int step, List<Double> rates) {
    hash.putInt(step).putInt(rates.size());
    rates.forEach(hash::putDouble);
  }
}
