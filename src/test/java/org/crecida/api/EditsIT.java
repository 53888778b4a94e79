package org.crecida.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crecida.api.ApiIT.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.Programs;
import org.crecida.browser.Application;
import org.crecida.browser.Server;
import org.crecida.browser.Site;
import org.crecida.workspace.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Scripts that change a project on the real server. */
class EditsIT {
  private static String root;
  private static String token;
  private static Client script;

  private String id;
  private String project;

  @BeforeAll
  static void signUp() {
    Site server = Application.shared();
    root = server.address("");
    token =
        Client.basic(root, server.newAccount("Builder"), Server.PASSWORD)
            .send("POST", "api/v1/tokens")
            .field("token");
    script = new Client(root, "Bearer " + token);
  }

  @BeforeEach
  void createProject() {
    id = script.create(Samples.small("Scripted"));
    project = "api/v1/projects/" + id + "/";
  }

  @Test
  void theManualsPythonAndRRun() throws Exception {
    String printed = example("python", "CRECIDA_PYTHON", "python3");
    assertThat(printed).containsPattern("done [0-9a-f]{64}");

    // The record of Campos-Aranda (2023), Table 1.
    assertThat(example("r", "CRECIDA_RSCRIPT", "Rscript"))
        .contains("61 peaks, the largest in 1949", "return_period");
    assertThat(get("stations/dam/series/peak").field("name")).isEqualTo("Inflow peaks");
  }

  @Test
  void aChangeIsMergedWithThoseSinceItsETag() {
    String seen = get("stations/upper").header("ETag");
    patch("stations/upper", "{'river':'Mayo'}").expect(200);

    Client.Answer merged = patch("stations/upper", "{'code':'09'}", "If-Match", seen).expect(200);
    Client.Answer clash = patch("stations/upper", "{'river':'Yaqui'}", "If-Match", seen);

    assertThat(merged.json().at("/saved/river").asText()).isEqualTo("Mayo");
    assertThat(merged.json().at("/saved/area_km2").asDouble()).isEqualTo(850);
    assertThat(clash.expect(412).json().at("/conflicts/0").asText()).containsIgnoringCase("river");
    assertThat(get("stations/upper").header("ETag"))
        .isEqualTo(merged.header("ETag"))
        .isNotEqualTo(seen);
    patch("stations/upper", "{'river':'Yaqui','area_km2':null}", "If-Match", merged.header("ETag"))
        .expect(200);
    assertThat(get("stations/upper").json().get("area_km2").isNull()).isTrue();
    problem(patch("stations/upper", "{}", "If-Match", "\"999\""), 412, "no ETag");
    problem(patch("stations/upper", "{}", "If-None-Match", "*"), 412, "already exists");
    problem(patch("stations/other", "{}", "If-Match", "*"), 412, "does not exist");
  }

  @Test
  void badInputNamesItsKeyAndChangesNothing() {
    String before = get("stations/upper").header("ETag");

    refused(patch("stations/upper", "{'area':5}"), "area");
    refused(patch("stations/upper", "{'area_km2':'5'}"), "area_km2");
    refused(patch("stations/upper", "{'latitude':95}"), "latitude");
    refused(patch("stations/Upper_2", "{}"), "id");
    refused(patch("stations/upper/series/peak", "{'unit':'cfs'}"), "unit");
    refused(patch("stations/upper/series/peak", "{'rejected':{'last':'x'}}"), "rejected");
    refused(patch("analyses/new", "{'type':'guess'}"), "type");
    refused(patch("analyses/new", "{'type':'at-site'}"), "series");
    refused(
        patch("analyses/new", "{'type':'at-site','settings':{'series':'upper/none'}}"), "series");
    refused(
        patch(
            "analyses/" + Samples.FLOODS,
            "{'settings':{'series':'upper/peak','bootstrap_samples':-1}}"),
        "bootstrap_samples");
    refused(upload("new", "", "year,value\n2001,5\n2002,6\n"), "unit");
    refused(upload("new", "?colum=a", "year,a\n2001,5\n"), "colum");
    problem(patch("regions/north", "{'stations':['none']}"), 400, "none");
    problem(patch("stations/upper/series/none", "{}"), 400, "/values");
    problem(patch("stations/none/series/peak", "{}"), 404, "does not exist");

    assertThat(get("stations/upper").header("ETag")).isEqualTo(before);
  }

  @Test
  void aFileMakesASeriesAndANewerOneUpdatesIt() {
    Client.Answer made =
        upload("crest", "?unit=m3/s&file=old.csv", "year,peak (cfs)\n2001,1000\n2002,2000\n")
            .expect(201);
    patch("stations/upper/series/crest", "{'name':'Crestas','rejected':{'2001':'Ice'}}")
        .expect(200);
    upload("crest", "?unit=m3/s", "year,peak\n2002,60\n2003,70\n").expect(200);

    assertThat(made.json().get("notes").toString()).contains("old.csv", "converted");
    JsonNode series = get("stations/upper/series/crest").json();
    assertThat(series.get("name").asText()).isEqualTo("Crestas");
    assertThat(series.at("/values/0/value").asDouble())
        .isCloseTo(1000 * Math.pow(0.3048, 3), within(1e-9));
    assertThat(series.findValuesAsText("used")).containsExactly("false", "true", "true");
    upload("crest", "?unit=m3/s&replace=true", "year,peak\n2001,5.5\n2004,8\n").expect(200);
    assertThat(get("stations/upper/series/crest/values.csv").text())
        .isEqualTo("year,date,value,flags,used\n2001,,5.5,,false\n2004,,8,,true\n");
  }

  @Test
  void aDoubtAboutAFileIsSettledByAnOptionAndMaximaAreDerived() {
    String days = "date,flow (m3/s)\n01/02/2001,5\n03/04/2001,9\n05/06/2001,7\n";

    Client.Answer doubt = upload("flow", "?step=daily", days);
    refused(doubt, "date_order");
    upload("flow", "?step=daily&date_order=" + doubt.json().at("/choices/0").asText(), days)
        .expect(201);
    patch("stations/upper/series/flow-max", "{'maxima_of':'flow','min_coverage':0}").expect(201);
    patch("stations/upper/series/printed", "{'summary':{'n':30,'l1':9,'l2':2},'unit':'m3/s'}")
        .expect(201);

    assertThat(get("stations/upper/series/flow-max/values.csv").text())
        .contains("2001,2001-04-03,9,");
    assertThat(get("stations/upper/series/printed").json().at("/summary/l1").asDouble())
        .isEqualTo(9);
  }

  @Test
  void runsArePagedFromTheLatest() {
    String first = script.start(id, Samples.FLOODS);
    String second = script.start(id, Samples.FLOODS);
    String runs = "analyses/" + Samples.FLOODS + "/runs?limit=";

    JsonNode page = get(runs + 1).json();
    JsonNode last = get(runs + "1&offset=" + page.get("next")).json();

    assertThat(page.findValuesAsText("id")).containsExactly(second);
    assertThat(last.findValuesAsText("id")).containsExactly(first);
    assertThat(last.get("next").isNull()).isTrue();
    refused(script.get(project + runs + "all"), "limit");
  }

  /** What the manual's example in a language prints. */
  private String example(String language, String variable, String interpreter) throws Exception {
    Path program = Programs.require(Programs.find(variable, List.of(interpreter), List.of()));
    Matcher block =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs", "api.md")));
    assertThat(block.find()).isTrue();
    ProcessBuilder builder = new ProcessBuilder(program.toString(), "-").redirectErrorStream(true);
    builder
        .environment()
        .putAll(Map.of("CRECIDA", root.replaceFirst("/$", ""), "TOKEN", token, "PROJECT", id));
    Process process = builder.start();
    try (var in = process.getOutputStream()) {
      in.write(block.group(1).getBytes(StandardCharsets.UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private Client.Answer get(String path) {
    return script.get(project + path).expect(200);
  }

  private Client.Answer patch(String path, String json, String... headers) {
    return script.send(
        "PATCH",
        project + path,
        "application/json",
        json.replace('\'', '"').getBytes(StandardCharsets.UTF_8),
        headers);
  }

  private Client.Answer upload(String series, String query, String file) {
    return script.send(
        "POST",
        project + "stations/upper/series/" + series + "/values" + query,
        "text/csv",
        file.getBytes(StandardCharsets.UTF_8));
  }

  private static void refused(Client.Answer answer, String field) {
    assertThat(answer.expect(400).field("field")).as(answer::text).isEqualTo(field);
  }
}
