package org.copzero.input.entry;

import java.util.Locale;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Messages;
import org.copzero.input.text.Span;

/** The functions and constants that an entry may name, in every system's notation. */
public final class Names {
  private static final String NUMBER_STARTS = "+-.(√π¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞∞⋅…⋯⋮⋱{";

  private Names() {}

  /** A name in lower case, without a module (np.sqrt), a backslash or Julia's dot. */
  public static String plain(String name) {
    int end = name.endsWith(".") ? name.length() - 1 : name.length();
    int start = Math.max(name.lastIndexOf('.', end - 1), name.lastIndexOf('\\')) + 1;
    return name.substring(start, end).toLowerCase(Locale.ROOT);
  }

  /** The end of a name such as sqrt, np.pi or a LaTeX command; the start, if none begins there. */
  public static int end(Span span, int start) {
    boolean command = span.at(start) == '\\';
    int at = command ? start + 1 : start;
    if (!Characters.isLetter(span.at(at))) {
      return start;
    }
    while (Characters.isLetter(span.at(at)) || (!command && continuesName(span, at))) {
      at++;
    }
    return at;
  }

  private static boolean continuesName(Span span, int at) {
    char c = span.at(at);
    return Characters.isDigit(c) || c == '_' || (c == '.' && Characters.isLetter(span.at(at + 1)));
  }

  static boolean isFunction(String name) {
    return switch (name) {
      case "sqrt", "cos", "sin", "tan", "cospi", "sinpi", "cosd", "sind" -> true;
      default -> isConversion(name);
    };
  }

  /** Whether the function only chooses a type that holds its argument as it is. */
  static boolean isConversion(String name) {
    return switch (name) {
      case "rational", "fraction", "qq", "s", "sym", "sympify", "big", "decimal" -> true;
      case "float", "float64", "float32", "double" -> true;
      default -> isIntegerConversion(name);
    };
  }

  private static boolean isIntegerConversion(String name) {
    return name.equals("integer") || name.equals("int64") || name.equals("int32");
  }

  static boolean isFraction(String name) {
    return switch (name) {
      case "frac", "tfrac", "dfrac", "cfrac", "sfrac", "nicefrac" -> true;
      default -> false;
    };
  }

  /** Whether the word stands where a program had no finite number to print. */
  public static boolean isMissingValue(String name) {
    return switch (name) {
      case "nan", "na", "inf", "infinity", "infty", "null", "none", "missing", "undef" -> true;
      case "indeterminate", "complexinfinity", "nothing", "oo" -> true;
      default -> false;
    };
  }

  /** The value of a name for which {@link #isFunction} holds. */
  static Term apply(String name, Term argument) {
    if (isIntegerConversion(name)) {
      var rational = argument.rational();
      if (rational == null || rational.getDenominator().bitLength() > 1) {
        throw new ArithmeticException(name + " would round its argument");
      }
    }
    return switch (name) {
      case "sqrt" -> argument.squareRoot();
      case "cos" -> argument.cosine();
      case "sin" -> argument.sine();
      case "tan" -> argument.sine().over(argument.cosine());
      case "cospi" -> argument.times(Term.PI).cosine();
      case "sinpi" -> argument.times(Term.PI).sine();
      case "cosd" -> argument.times(Term.DEGREE).cosine();
      case "sind" -> argument.times(Term.DEGREE).sine();
      default -> argument;
    };
  }

  /** Why a name that is neither a function nor a constant of ours is refused. */
  static String whyRefused(String name) {
    if (isMissingValue(name)) {
      return "an entry must be a finite number";
    }
    if (isTranscendental(name)) {
      return name
          + " is transcendental; an entry may use rationals, sqrt, and cos or sin of a"
          + " rational multiple of pi";
    }
    return switch (name) {
      case "i", "j", "im" -> "an entry must be real";
      case "dots", "cdots", "ldots", "vdots", "ddots" -> Messages.ELIDED;
      default ->
          Span.quote(name) + " is unknown; an entry may use + - * / ^, sqrt, cos, sin and pi";
    };
  }

  static boolean isTranscendental(String name) {
    return switch (name) {
      case "e", "exp", "log", "ln", "log10", "log2", "cosh", "sinh", "tanh" -> true;
      case "acos", "asin", "atan", "arccos", "arcsin", "arctan" -> true;
      default -> false;
    };
  }

  /** Whether what starts here is meant as a number, be it a mistyped one, and not as a word. */
  public static boolean startsNumber(Span span, int at) {
    char c = span.at(at);
    if (Characters.isDigit(c) || c == '-') {
      return true;
    }
    if (c == '(' || c == '{') {
      int inner = span.skipSpace(at + 1);
      return Brackets.opens(span.at(inner)) || startsNumber(span, inner);
    }
    int end = end(span, at);
    if (end == at) {
      return NUMBER_STARTS.indexOf(c) >= 0 || (c == '#' && Characters.isSpreadsheetError(span, at));
    }
    String name = plain(span.text().substring(at, end));
    boolean called = c == '\\' || span.at(end) == '(' || span.at(end) == '[';
    return isMissingValue(name)
        || (called && (isFunction(name) || isFraction(name) || name.endsWith("dots")))
        || (called && isTranscendental(name))
        || name.equals("pi");
  }
}
