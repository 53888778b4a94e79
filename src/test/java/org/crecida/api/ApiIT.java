package org.crecida.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.browser.Application;
import org.crecida.browser.Pdf;
import org.crecida.browser.Server;
import org.crecida.browser.Site;
import org.crecida.engine.Engine;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.report.CsvTables;
import org.crecida.result.Calculation;
import org.crecida.result.Result;
import org.crecida.text.Languages;
import org.crecida.workspace.Databases;
import org.crecida.workspace.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The API and the sessions of the real server, over HTTP. */
class ApiIT {
  private static Site server;
  private static String root;
  private static String username;
  private static Client script;

  @BeforeAll
  static void signUp() {
    server = Application.shared();
    root = server.address("");
    username = server.newAccount("Scripter");
    script = Client.script(root, username);
  }

  @Test
  void theExampleInTheManualRuns() throws Exception {
    Matcher block =
        Pattern.compile("```bash\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs", "api.md")));
    assertThat(block.find()).isTrue();
    Path folder = Databases.folder();
    Files.createSymbolicLink(folder.resolve("projects"), Path.of("projects").toAbsolutePath());
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-euo", "pipefail", "-c", block.group(1))
            .directory(folder.toFile())
            .redirectErrorStream(true);
    bash.environment()
        .putAll(
            Map.of(
                "CRECIDA",
                root.replaceFirst("/$", ""),
                "NAME",
                username,
                "PASSWORD",
                Server.PASSWORD));
    bash.environment()
        .merge(
            "PATH",
            Path.of(System.getProperty("java.home"), "bin").toString(),
            (path, jdk) -> jdk + ":" + path);

    Process process = bash.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    Result batch =
        new Engine(ProjectFolder.read(Path.of("projects", "mocuzari")).study())
            .run("design-peaks", Progress.IGNORED)
            .result();
    assertThat(folder.resolve("quantiles.csv"))
        .hasBinaryContent(CsvTables.write(batch.table("quantiles").orElseThrow()));
    assertThat(Pdf.text(Files.readAllBytes(folder.resolve("report.pdf"))))
        .contains("periodo de retorno");
  }

  @Test
  void aProjectGoesInAndComesOutAndItsRunIsTheBatchRuns() {
    String project = script.create(Samples.whole());
    Calculation batch =
        new Engine(Samples.whole()).run(Samples.EVENT_PEAKS, Progress.IGNORED).calculation();

    String run = script.start(project, Samples.EVENT_PEAKS);

    assertThat(script.await(run, "done", "failed").field("fingerprint"))
        .isEqualTo(batch.fingerprint());
    CsvTables.files(batch.result(), Languages.ENGLISH)
        .forEach(
            (name, csv) ->
                assertThat(script.get("api/v1/runs/" + run + "/tables/" + name).bytes())
                    .isEqualTo(csv));
    assertThat(script.get("api/v1/runs/" + run + "/result.json").bytes()).isEqualTo(batch.toJson());
    assertThat(script.get("api/v1/projects/" + project + "/export").bytes())
        .isEqualTo(ProjectFolder.zip(Samples.whole()));
    var shown = script.get("api/v1/projects/" + project).json();
    assertThat(shown.at("/role").asText()).isEqualTo("owner");
    assertThat(shown.at("/stations/1/area_km2").asDouble()).isEqualTo(2400.5);
    assertThat(shown.at("/analyses/0/id").asText()).isEqualTo(Samples.FLOODS);
  }

  @Test
  void errorsAreProblemDetails() {
    String id = script.create(Samples.small("Faulty").with(Samples.slow("bad", -1)));
    String project = "api/v1/projects/" + id;
    String run = script.start(id, "bad");
    byte[] escaping =
        ProjectFolder.zip(Map.of("project.yaml", new byte[0], "../outside.csv", new byte[0]));

    assertThat(script.await(run, "done", "failed").field("error")).contains("bootstrap_samples");
    problem(script.get("api/v1/runs/" + run + "/report.pdf?lang=es"), 409, "no tiene resultado");
    problem(
        script.send("POST", "api/v1/projects", "application/zip", escaping), 400, "../outside.csv");
    problem(
        script.send("POST", "api/v1/projects", "application/zip", new byte[] {1}),
        400,
        "project.zip");
    problem(script.send("POST", "api/v1/projects", "{}"), 415, "application/json");
    problem(
        script.send("PUT", project + "/members/admin", "{\"role\":\"king\"}"),
        400,
        "no role “king”");
    problem(script.send("PUT", project + "/members/admin", "{"), 400, "request");
    problem(
        script.send("PUT", project + "/members/ghost", "{\"role\":\"viewer\"}"),
        400,
        "no account “ghost”");
    problem(script.send("DELETE", project + "/members/" + username), 400, "only owner");
    problem(script.send("POST", project + "/analyses/none/runs"), 404, "does not exist");
    problem(script.get("api/v1/runs/not-an-id"), 404, "does not exist");
    problem(script.get("api/v1/nothing"), 404, "does not exist");
    problem(script.send("DELETE", project), 405, "DELETE");
    problem(new Client(root, "Bearer guess").get(project), 401, "valid token");
    problem(new Client(root, "Basic ???").send("POST", "api/v1/tokens"), 401, "password is wrong");
    problem(script.send("POST", "api/v1/tokens"), 401, "HTTP Basic");
  }

  @Test
  void aProjectsNameCannotBreakADownloadsHeader() {
    String project = script.create(Samples.small("=Río \"Mayo\"\r\nSet-Cookie: a=b; ../../x.exe"));

    Client.Answer export = script.get("api/v1/projects/" + project + "/export").expect(200);

    assertThat(export.header("Content-Disposition"))
        .isEqualTo(
            "attachment; filename=\"Rio-Mayo-Set-Cookie-a-b-x-exe.zip\"; filename*=UTF-8''R%C3%ADo-Mayo-Set-Cookie-a-b-x-exe.zip");
    assertThat(export.header("Content-Type")).isEqualTo("application/zip");
    assertThat(export.header("Set-Cookie")).isEmpty();
  }

  @Test
  void sessionsNeedTheirCsrfTokenAndOpenNoApi() {
    Client browser = new Client(root, "");

    assertThat(
            browser
                .postForm("login", Map.of("username", username, "password", Server.PASSWORD))
                .header("Location"))
        .endsWith("/login?expired");
    browser.get("profile").expect(302);
    Client.Answer signedIn = browser.signIn(username, Server.PASSWORD);

    assertThat(signedIn.header("Location")).contains("/profile");
    assertThat(signedIn.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
    browser.postForm("logout", Map.of()).expect(403);
    browser.get("api/v1/projects").expect(401);
    script.get("profile").expect(302);
    Client.Answer page = browser.get("profile").expect(200);
    assertThat(page.header("X-Frame-Options")).isEqualTo("DENY");
    assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'self'");
  }

  @Test
  void behindATlsProxyTheCookieIsSecure() throws Exception {
    HttpRequest proxied =
        HttpRequest.newBuilder(URI.create(root + "profile"))
            .header("X-Forwarded-Proto", "https")
            .build();

    var headers =
        HttpClient.newHttpClient().send(proxied, HttpResponse.BodyHandlers.discarding()).headers();

    assertThat(headers.firstValue("Location").orElseThrow()).startsWith("https://");
    assertThat(headers.firstValue("Set-Cookie").orElseThrow()).contains("Secure");
    assertThat(headers.firstValue("Strict-Transport-Security")).isPresent();
  }

  @Test
  void theFormAndTheApiShareOneThrottle() {
    String victim = server.newAccount("Guessed at");
    Client guesser = Client.basic(root, victim, "a wrong guess");
    Client browser = new Client(root, "");
    IntStream.range(0, 4)
        .forEach(
            i -> assertThat(browser.signIn(victim, "wrong").header("Location")).endsWith("?error"));

    Client.Answer slowed =
        Stream.generate(() -> guesser.send("POST", "api/v1/tokens"))
            .limit(4)
            .filter(answer -> answer.status() != 401)
            .findFirst()
            .orElseThrow();

    problem(slowed, 429, "Too many attempts");
    assertThat(slowed.header("Retry-After")).matches("\\d+");
  }

  static void problem(Client.Answer answer, int status, String words) {
    assertThat(answer.expect(status).header("Content-Type")).startsWith("application/problem+json");
    assertThat(answer.json().get("status").asInt()).isEqualTo(status);
    assertThat(answer.field("detail")).contains(words);
  }
}
