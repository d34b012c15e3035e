package org.copzero.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.copzero.analysis.Findings;
import org.copzero.analysis.MinimumFindings;
import org.copzero.face.MinimalFace;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.IndexPair;
import org.copzero.matrix.Origin;
import org.copzero.minimum.PointAndValue;
import org.copzero.number.Domain;
import org.copzero.number.Rationals;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.common.ReportSize;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Scalars.FormattedVector;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.structure.CliqueHull;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;

/**
 * The JSON object of one matrix, as docs/result.schema.json describes it. Keys are never renamed or
 * removed.
 *
 * <p>Whatever a stop can interrupt is computed before its item is opened, so that a cut list holds
 * whole items only.
 */
final class JsonResult<T> {
  private static final int SCHEMA = 1;

  // Encoded once, since these are written millions of times.
  private static final SerializableString EXTENDED = new SerializedString("extendedSupport");
  private static final SerializableString ZEROS = new SerializedString("zeros");
  private static final SerializableString DIMENSION = new SerializedString("dimension");

  private final JsonGenerator json;
  private final JsonValues values;
  private final Findings<T> findings;
  private final ReportOptions options;
  private final Scalars<T> scalars;
  private final ReportSize reportSize;

  JsonResult(JsonGenerator json, Findings<T> findings, ReportOptions options) {
    this.json = json;
    this.values = new JsonValues(json);
    this.findings = findings;
    this.options = options;
    this.scalars = new Scalars<>(findings.matrix().domain(), options.digits());
    this.reportSize = new ReportSize(findings, options);
  }

  /** Opens the object of a result or of an error. */
  static void start(JsonGenerator json, String source) throws IOException {
    json.writeStartObject();
    json.writeNumberField("schema", SCHEMA);
    json.writeFieldName("source");
    JsonValues.userText(json, source);
  }

  /** Returns false if a stop cut the object short. */
  boolean write() throws IOException {
    start(json, findings.origin().source());
    json.writeNumberField("order", findings.matrix().order());
    json.writeStringField("verdict", findings.verdict().key());
    if (!reportSize.isLong()) {
      json.writeBooleanField("complete", findings.complete());
    }
    origin(findings.origin());
    definitions(findings.matrix().domain().definitions());
    boolean whole = true;
    try {
      answers();
    } catch (StoppedException stopped) {
      whole = false;
      closeCutList();
    }
    MinimumFindings<T> minimum = findings.minimum();
    if (minimum != null && !(whole && findings.complete())) {
      json.writeFieldName("bestSoFar");
      StopSignal.NEVER.govern(() -> point(minimum.best()));
    }
    if (reportSize.isLong()) {
      json.writeBooleanField("complete", whole && findings.complete());
    }
    json.writeEndObject();
    return whole;
  }

  private void closeCutList() throws IOException {
    String cut = null;
    if (json.getOutputContext().inArray()) {
      json.writeEndArray();
      cut = json.getOutputContext().getCurrentName();
    }
    while (json.getOutputContext().getNestingDepth() > 1) {
      json.writeEndObject();
    }
    if (cut != null) {
      json.writeStringField("cutShort", cut);
    }
  }

  private void origin(Origin origin) throws IOException {
    values.userTexts("labels", origin.labels());
    values.userTexts("notes", origin.notes());
    values.userTexts("changes", origin.changes());
  }

  private void definitions(List<Domain.Definition> definitions) throws IOException {
    if (!definitions.isEmpty()) {
      json.writeObjectFieldStart("definitions");
      for (Domain.Definition definition : definitions) {
        json.writeStringField(definition.symbol(), definition.text());
      }
      json.writeEndObject();
    }
  }

  private void answers() throws IOException {
    if (findings.outcome() instanceof Outcome.Refuted<T> refuted) {
      witness(refuted);
    }
    MinimumFindings<T> minimum = findings.minimum();
    ZeroList<T> zeros = findings.listedZeros();
    if (zeros != null && minimum != null) {
      T value = minimum.best().value();
      values.value("minimum", Scalars.forReading(findings, options.digits()).format(value));
      zeros("minimizers", zeros);
    } else if (zeros != null) {
      zeros(findings.minimalZeros() != null ? "minimalZeros" : "zerosSoFar", zeros);
    }
    ZeroSet<T> zeroSet = findings.describedZeroSet();
    if (zeroSet != null) {
      json.writeNumberField("edgeCount", zeroSet.edgeCount());
      if (options.edges()) {
        edges(zeroSet);
      }
      polytopes(zeroSet);
      shape(zeroSet);
    }
    if (minimum != null) {
      nearMinimizers(minimum);
    }
    if (findings.face() != null) {
      face(findings.face());
    }
    if (findings.location() != null) {
      location(findings.location());
    }
  }

  private void witness(Outcome.Refuted<T> refuted) throws IOException {
    FormattedVector witness = scalars.format(refuted.witness());
    Scalars.Value value = scalars.format(refuted.value());
    json.writeObjectFieldStart("witness");
    values.vector(witness);
    values.value("value", value);
    json.writeEndObject();
  }

  private void nearMinimizers(MinimumFindings<T> minimum) throws IOException {
    ZeroList<T> near = minimum.nearMinimizers();
    if (near != null && minimum.within() != null) {
      json.writeStringField("within", Rationals.DOMAIN.format(minimum.within()));
      json.writeArrayFieldStart("nearMinimizers");
      for (int j = 0; j < near.size(); j++) {
        reportSize.step();
        point(PointAndValue.of(findings.matrix(), near, j));
      }
      json.writeEndArray();
    }
  }

  private boolean point(PointAndValue<T> point) throws IOException {
    FormattedVector vector = scalars.format(point.point());
    Scalars.Value value = scalars.format(point.value());
    json.writeStartObject();
    values.vector(vector);
    values.value("value", value);
    json.writeEndObject();
    return true;
  }

  private void zeros(String key, ZeroList<T> zeros) throws IOException {
    json.writeArrayFieldStart(key);
    for (int j = 0; j < zeros.size(); j++) {
      reportSize.step();
      FormattedVector zero = scalars.format(zeros, j);
      int[] extendedSupport = zeros.extendedSupport(j);
      json.writeStartObject();
      values.vector(zero);
      json.writeFieldName(EXTENDED);
      values.indices(extendedSupport);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void edges(ZeroSet<T> zeroSet) throws IOException {
    json.writeArrayFieldStart("edges");
    zeroSet.forEachEdge(
        (i, j) -> {
          reportSize.step();
          values.indices(new int[] {i, j});
        });
    json.writeEndArray();
  }

  private void polytopes(ZeroSet<T> zeroSet) throws IOException {
    json.writeArrayFieldStart("polytopes");
    for (CliqueHull polytope : zeroSet.polytopes()) {
      reportSize.step();
      json.writeStartObject();
      json.writeFieldName(ZEROS);
      values.indices(polytope.zeros());
      json.writeFieldName(JsonValues.SUPPORT);
      values.indices(polytope.support());
      json.writeFieldName(DIMENSION);
      json.writeNumber(polytope.dimension());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void shape(ZeroSet<T> zeroSet) throws IOException {
    int dimension = zeroSet.dimension();
    List<int[]> components = zeroSet.components();
    json.writeNumberField("dimension", dimension);
    json.writeArrayFieldStart("components");
    for (int[] component : components) {
      reportSize.step();
      values.indices(component);
    }
    json.writeEndArray();
  }

  private void face(MinimalFace<T> face) throws IOException {
    json.writeObjectFieldStart("face");
    json.writeNumberField("dimension", face.dimension());
    json.writeBooleanField("extremal", face.extremal());
    if (face.direction().isPresent()) {
      rows("direction", face.direction().get(), scalars::exact);
      if (scalars.hasDecimals()) {
        rows("directionDecimals", face.direction().get(), entry -> scalars.format(entry).decimal());
      }
    }
    json.writeBooleanField("irreducibleNonnegative", face.reduciblePairs().isEmpty());
    json.writeArrayFieldStart("reduciblePairs");
    for (IndexPair pair : face.reduciblePairs()) {
      reportSize.step();
      values.indices(new int[] {pair.row(), pair.column()});
    }
    json.writeEndArray();
    json.writeBooleanField("irreducibleSemidefinite", face.zerosSpan());
    if (face.orthogonalVector().isPresent()) {
      values.vector("orthogonalVector", scalars.format(face.orthogonalVector().get()));
    }
    json.writeEndObject();
  }

  private void rows(String key, ExactMatrix<T> matrix, Function<T, String> format)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (int i = 0; i < matrix.order(); i++) {
      reportSize.step();
      List<String> row = new ArrayList<>(matrix.order());
      for (int j = 0; j < matrix.order(); j++) {
        row.add(format.apply(matrix.get(i, j)));
      }
      values.strings(row);
    }
    json.writeEndArray();
  }

  private void location(PointLocation<T> location) throws IOException {
    FormattedVector point = scalars.format(location.point());
    Scalars.Value value = scalars.format(location.value());
    FormattedVector weights = scalars.format(location.weights());
    values.vector("point", point);
    values.value("value", value);
    json.writeBooleanField("isZero", location.isZero());
    json.writeBooleanField("isMinimal", location.isMinimal());
    json.writeArrayFieldStart("polytopes");
    for (long position : location.polytopes()) {
      json.writeNumber(position + 1);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("weights");
    for (int at = 0; at < weights.support().length; at++) {
      json.writeStartObject();
      json.writeNumberField("zero", weights.support()[at] + 1);
      values.value("weight", weights.at(at));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
