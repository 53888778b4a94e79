package org.crecida.workspace;

import com.github.kagkarlsson.scheduler.boot.autoconfigure.DbSchedulerAutoConfiguration;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.crecida.CrecidaServer;
import org.crecida.browser.Server;
import org.crecida.study.Study;
import org.crecida.workspace.account.Accounts;
import org.crecida.workspace.account.Administration;
import org.crecida.workspace.project.Memberships;
import org.crecida.workspace.project.Projects;
import org.crecida.workspace.project.Role;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.Runs;
import org.crecida.workspace.storage.Database;
import org.crecida.workspace.storage.DatabaseLocation;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceTransactionManagerAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.JdbcClientAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.JdbcTemplateAutoConfiguration;
import org.springframework.boot.autoconfigure.transaction.TransactionAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.web.context.WebApplicationContext;

/** The real services on a real database, inside the test's own process. */
public final class Workspace implements AutoCloseable {
  public static final String PASSWORD = Server.PASSWORD;

  private static final String QUICK_HASH =
      "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);
  private static final AtomicInteger ACCOUNTS = new AtomicInteger();
  private static final ThreadLocal<AtomicInteger> STATEMENTS =
      ThreadLocal.withInitial(AtomicInteger::new);

  public final DatabaseLocation location;
  public final Projects projects;
  public final Runs runs;
  public final Memberships members;
  private final ConfigurableApplicationContext context;

  /** A web application replaces this for the whole process, and another may still need it. */
  private final SecurityContextHolderStrategy earlierStrategy =
      SecurityContextHolder.getContextHolderStrategy();

  /** No stereotype, or the application would find it on the tests' class path. */
  @ComponentScan("org.crecida.workspace")
  @ImportAutoConfiguration({
    DataSourceTransactionManagerAutoConfiguration.class,
    TransactionAutoConfiguration.class,
    JdbcTemplateAutoConfiguration.class,
    JdbcClientAutoConfiguration.class,
    DbSchedulerAutoConfiguration.class
  })
  static class Services {}

  private Workspace(
      SpringApplicationBuilder application, DatabaseLocation location, String... properties) {
    this.location = location;
    List<String> arguments = new ArrayList<>(List.of(properties));
    arguments.add("--logging.level.org.crecida=warn");
    if (arguments.stream().noneMatch(argument -> argument.startsWith("--CRECIDA_BACKUP_"))) {
      arguments.add("--CRECIDA_BACKUP_HOUR=off");
    }
    arguments.add("--CRECIDA_ADMIN_PASSWORD=" + (arguments.remove("--no-admin") ? "" : PASSWORD));
    Databases.environment(location)
        .forEach(
            (name, value) ->
                arguments.add(
                    "--" + name.toLowerCase(Locale.ROOT).replace('_', '.') + "=" + value));
    context =
        application
            .logStartupInfo(false)
            .registerShutdownHook(false)
            .initializers(
                starting -> starting.getBeanFactory().addBeanPostProcessor(new Counting()))
            .run(arguments.toArray(String[]::new));
    projects = bean(Projects.class);
    runs = bean(Runs.class);
    members = bean(Memberships.class);
  }

  /** The services alone. It has the account {@code admin}, unless {@code --no-admin} is given. */
  public static Workspace on(DatabaseLocation location, String... properties) {
    return new Workspace(
        new SpringApplicationBuilder(Services.class).web(WebApplicationType.NONE),
        location,
        properties);
  }

  /** The whole application, on a free port of the loopback address. */
  public static Workspace withWeb(DatabaseLocation location, String... properties) {
    return new Workspace(
        new SpringApplicationBuilder(CrecidaServer.class),
        location,
        Stream.concat(
                Stream.of("--server.port=0", "--server.address=127.0.0.1"), Stream.of(properties))
            .toArray(String[]::new));
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  public ConfigurableApplicationContext context() {
    return context;
  }

  public String address() {
    return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/";
  }

  public Person admin() {
    return bean(Accounts.class).named("admin").person();
  }

  /** A new account without a password, which would take a tenth of a second to hash. */
  public Person person(String name) {
    String username = "person" + ACCOUNTS.incrementAndGet();
    bean(Administration.class).invite(admin(), username, name);
    return bean(Accounts.class).named(username).person();
  }

  /** A new account with {@link #PASSWORD}, in a hash that is quick to check. */
  public Person account(String username, String name) {
    bean(Administration.class).invite(admin(), username, name);
    bean(Database.class)
        .sql("update account set password_hash = ? where username = ?")
        .params(QUICK_HASH, username)
        .update();
    return bean(Accounts.class).named(username).person();
  }

  public Person member(Person owner, UUID project, Role role) {
    Person person = person("The " + role.key());
    members.put(owner, project, person.username(), role);
    return person;
  }

  /** Saves a change to the study as it is now. */
  public Study change(Person person, UUID project, UnaryOperator<Study> change) {
    Study seen = projects.study(person, project);
    return projects.save(person, project, seen, change.apply(seen));
  }

  /** Starts a run and waits for its end. */
  public Run run(Person person, UUID project, String analysis) {
    return await(person, runs.start(person, project, analysis), run -> !run.status().pending());
  }

  /** Waits until a run is in a state, and fails at once if it ends in another. */
  public Run await(Person person, Run run, Predicate<Run> state) {
    Run reached =
        eventually()
            .until(() -> runs.get(person, run.id()), state.or(now -> !now.status().pending()));
    if (!state.test(reached)) {
      throw new AssertionError("Ended as " + reached.status() + ": " + reached.error());
    }
    return reached;
  }

  /** Waits patiently, since the machine may be busy. */
  public static org.awaitility.core.ConditionFactory eventually() {
    return Awaitility.await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(25))
        .atMost(Duration.ofSeconds(Integer.getInteger("crecida.patience", 120)));
  }

  /** How many statements the work sends from this thread. */
  public int statementsOf(Runnable work) {
    int before = STATEMENTS.get().get();
    work.run();
    return STATEMENTS.get().get() - before;
  }

  @Override
  public void close() {
    context.close();
    if (context instanceof WebApplicationContext) {
      SecurityContextHolder.setContextHolderStrategy(earlierStrategy);
    }
  }

  @Override
  public String toString() {
    return location.folder() == null ? "PostgreSQL" : "H2";
  }

  private static final class Counting implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      if (!(bean instanceof JdbcClient)) {
        return bean;
      }
      return Proxy.newProxyInstance(
          JdbcClient.class.getClassLoader(),
          new Class<?>[] {JdbcClient.class},
          (proxy, method, arguments) -> {
            STATEMENTS.get().incrementAndGet();
            return method.invoke(bean, arguments);
          });
    }
  }
}
