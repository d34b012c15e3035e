package org.copzero;

import java.util.Objects;
import org.copzero.report.OutputKind;
import org.copzero.report.common.ReportOptions;

/** How a {@link Report} shows its results. Immutable. */
public final class ReportStyle {
  private static final int MAX_DIGITS = 100_000;

  private final Format format;
  private final ReportOptions shown;

  private ReportStyle(Format format, ReportOptions shown) {
    this.format = format;
    this.shown = shown;
  }

  /**
   * {@return the style that shows exact values alone, whole, in UTF-8}
   *
   * @param format the form of the report
   */
  public static ReportStyle of(Format format) {
    return new ReportStyle(Objects.requireNonNull(format), ReportOptions.DEFAULT);
  }

  /**
   * {@return this style with correctly rounded decimals beside the exact values}
   *
   * @param digits from 1 to 100,000
   */
  public ReportStyle withDigits(int digits) {
    if (digits < 1 || digits > MAX_DIGITS) {
      throw new IllegalArgumentException("the number of digits must be from 1 to " + MAX_DIGITS);
    }
    return new ReportStyle(
        format, new ReportOptions(digits, shown.edges(), shown.terminal(), shown.unicode()));
  }

  /**
   * {@return this style with or without the list of the edges of G(X)}
   *
   * @param edges whether JSON lists them, and text does however many they are
   */
  public ReportStyle withEdges(boolean edges) {
    return new ReportStyle(
        format, new ReportOptions(shown.digits(), edges, shown.terminal(), shown.unicode()));
  }

  /**
   * {@return this style for a terminal, or for a file}
   *
   * @param terminal whether text cuts very long lists, with a line that says so
   */
  public ReportStyle withTerminal(boolean terminal) {
    return new ReportStyle(
        format, new ReportOptions(shown.digits(), shown.edges(), terminal, shown.unicode()));
  }

  /**
   * {@return this style with or without mathematical symbols}
   *
   * @param ascii whether text keeps to ASCII; the other formats are always UTF-8
   */
  public ReportStyle withAscii(boolean ascii) {
    return new ReportStyle(
        format, new ReportOptions(shown.digits(), shown.edges(), shown.terminal(), !ascii));
  }

  OutputKind format() {
    return switch (format) {
      case TEXT -> OutputKind.TEXT;
      case JSON -> OutputKind.JSON;
      case LATEX -> OutputKind.LATEX;
      case HTML -> OutputKind.HTML;
      case DOT -> OutputKind.DOT;
      case GRAPHML -> OutputKind.GRAPHML;
    };
  }

  ReportOptions shown() {
    return shown;
  }
}
