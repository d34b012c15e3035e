package org.copzero.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time limit: seconds, such as 90, or numbers with units, such as 2d or 1h30m. */
final class Durations {
  private static final Pattern PART =
      Pattern.compile("\\+?((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?) *([a-z]*) *");

  private Durations() {}

  static Duration parse(String option, String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    double seconds = lower.equals("infinity") ? Double.POSITIVE_INFINITY : sum(lower);
    if (!(seconds > 0)) {
      throw new UsageException(
          option
              + " must be a positive time, such as 90 (seconds), 10m, 2h or 2d, not '"
              + text
              + "'");
    }
    // The cast saturates, at some 292 years.
    return Duration.ofNanos((long) (seconds * 1e9));
  }

  /** Not a number unless the units descend. In 1h30 the last unit would be a guess. */
  private static double sum(String text) {
    Matcher part = PART.matcher(text);
    double seconds = 0;
    double lastUnit = Double.POSITIVE_INFINITY;
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt()) {
        return Double.NaN;
      }
      boolean bare = part.group(2).isEmpty() && at == 0 && part.end() == text.length();
      double unit = bare ? 1 : secondsIn(part.group(2));
      if (!(unit < lastUnit)) {
        return Double.NaN;
      }
      seconds += Double.parseDouble(part.group(1)) * unit;
      lastUnit = unit;
    }
    return seconds;
  }

  private static double secondsIn(String unit) {
    return switch (unit) {
      case "ms" -> 1e-3;
      case "s", "sec", "secs", "second", "seconds" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> 60;
      case "h", "hr", "hrs", "hour", "hours" -> 3_600;
      case "d", "day", "days" -> 86_400;
      default -> Double.NaN;
    };
  }
}
