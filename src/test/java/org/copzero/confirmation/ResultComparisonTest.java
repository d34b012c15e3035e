package org.copzero.confirmation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultComparisonTest {
  /** G(X) is the path 1, 2, 3. */
  private static final String PATH = "3#0,0,1,0,0,0";

  private static void assertStarts(String expected, String actual) {
    assertTrue(actual.startsWith(expected), actual);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'polytopes':[ | 'polytopes':[{'zeros':[1],'support':[1],'dimension':0},"
            + " | polytopes[1] is repeated, or no maximal clique",
        "{'zeros':[2,3],'support':[2,3],'dimension':1} | {'zeros':[3],'support':[3],'dimension':0}"
            + " | polytopes lack the maximal clique [2, 3]",
        "[[1,2],[2,3]] | [[1,2],[1,3]] | edges[2] is no edge",
        "'complete':true | 'complete':false | the result is incomplete",
        "'complete':true | 'complete':true,'cutShort':'edges' | the result is incomplete: its edges",
        "'complete':true | 'error':'no' | the result is an error",
        "'schema':1 | 'schema':2 | schema must be 1",
        "'order':3 | 'order':3.0 | order must be 3",
        "'order':3 | 'order':4294967299 | order must be 3",
        "'order':3 | 'order':18446744073709551619 | the JSON is damaged",
        "'order':3 | 'order':4,'order':3 | the JSON is damaged",
        "'order':3 | 'order':3,'labels':['a'] | labels has 1 items, and must have 3",
        "'order':3 | 'order':3,'zerosSoFar':[] | the result has the key 'zerosSoFar'",
        "'order':3 | 'order':3,'definitions':{'sqrt':'1'} | definitions.sqrt does not have the form",
        "'order':3 | 'order':[[[[[[[[[[[[[[[[[[[[3]]]]]]]]]]]]]]]]]]]] | the JSON is damaged",
        "['1'] | ['1/0'] | minimalZeros[1].values[1] cannot be read",
        "['1'] | ['r1'] | minimalZeros[1].values[1] cannot be read",
        "['1'] | ['cos(pi/131)'] | minimalZeros[1].values[1] cannot be read",
        "['1'] | ['1.0'] | minimalZeros[1].values[1] is no exact number",
        "['1'] | ['2'] | minimalZeros[1].values are not the proved ones",
        "['1'] | ['sqrt(2)^2/2'] | confirmed",
        "[[1,2,3]]} | [[1,2,3]]}{} | the file holds more than one result",
        "[[1,2,3]]} | [[1,2,3]] | the JSON is damaged",
        "{'schema' | [{'schema' | the file does not start"
      })
  void aRefusalNamesThePlaceAndTheCause(String old, String changed, String refusal)
      throws IOException {
    var run = CertifiedResult.of("analyze --edges", PATH);
    String json = run.json().replace(old.replace('\'', '"'), changed.replace('\'', '"'));
    assertTrue(!json.equals(run.json()), json);
    assertStarts(refusal, run.refusal(json));
  }

  @Test
  void whatIsNotCheckedIsNamed() throws IOException {
    var run = CertifiedResult.of("zeros --face", "# a comment\n" + PATH);
    var confirmation = run.confirm(run.json());
    assertEquals(List.of("order", "verdict", "minimalZeros"), confirmation.confirmedKeys());
    assertEquals(List.of("source", "notes", "face"), confirmation.uncheckedKeys());
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, -1, confirmed",
    "3, 1, -1, witness.value is not the form",
    "3, 1, 1, witness.value is not negative",
    "2, 2, -4, witness.values do not sum to 1",
    "4, 1, -1, witness.support does not ascend"
  })
  void anyTrueWitnessWillDo(int index, int entry, int value, String refusal) throws IOException {
    var run = CertifiedResult.of("check", "3#-1,0,0,-1,0,1");
    String witness = "\"witness\":{\"support\":[%d],\"values\":[\"%d\"],\"value\":\"%d\"}";
    String json =
        run.json().replaceAll("\"witness\":[^}]*}", witness.formatted(index, entry, value));
    assertStarts(refusal, run.refusal(json));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2#1,0,1 | minimize | analyze | confirmed",
        "2#1,-1,1 | minimize | analyze | confirmed",
        "2#1,-2,1 | minimize | analyze | confirmed",
        "2#1,-1,1 | check | minimize | confirmed",
        "2#1,0,1 | check | minimize | minimum is not proved",
        "2#1,-2,1 | check | minimize | minimum is not proved"
      })
  void oneRunsCertificateMayCoverAnothersResult(
      String matrix, String proving, String answering, String refusal) throws IOException {
    String json = CertifiedResult.of(answering, matrix).json();
    assertStarts(refusal, CertifiedResult.of(proving, matrix).refusal(json));
  }

  @Test
  void nearMinimizersMustAtLeastBeNear() throws IOException {
    var run = CertifiedResult.of("minimize --within 1/2", "2#1,9,5/4");
    assertEquals(
        List.of("source", "within", "nearMinimizers"), run.confirm(run.json()).uncheckedKeys());
    assertStarts("nearMinimizers[2] is farther", run.refusal(run.json().replace("1/2", "1/5")));
    assertStarts("nearMinimizers[2].value is not", run.refusal(run.json().replace("5/4", "6/5")));
  }

  @Test
  void aConjugateIsAnotherNumber() throws IOException {
    var run = CertifiedResult.of("zeros", "2#1,-3-sqrt(2),(3+sqrt(2))^2");
    assertEquals("confirmed", run.refusal(run.json()));
    String conjugate = run.json().replace("sqrt(2)", "(-sqrt(2))");
    assertStarts("minimalZeros[1].values are not the proved", run.refusal(conjugate));
  }

  @Test
  void aSymbolMeansWhatTheResultDefines() throws IOException {
    var run = CertifiedResult.of("zeros", "2#1,-sqrt(10^71+7),10^71+7");
    assertEquals("confirmed", run.refusal(run.json()));
    String redefined = run.json().replace("r1 = sqrt(", "r1 = sqrt(7");
    assertStarts("minimalZeros[1].values", run.refusal(redefined));
  }

  @Test
  void aRejectedCertificateConfirmsNothing() throws IOException {
    var run = CertifiedResult.of("analyze", PATH);
    var cut = new CertifiedResult(run.certificate().replace("end\n", ""), run.json());
    assertEquals("the certificate is rejected", cut.refusal(run.json()));
  }
}
