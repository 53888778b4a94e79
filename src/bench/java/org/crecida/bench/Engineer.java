package org.crecida.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** What one person does with the Mocúzari example, and how often. */
final class Engineer {
  private static final String ANALYSIS = "design-peaks";
  private static final String PROJECT_NAME = "dam inflow floods";
  private static final long LONGEST_RUN = TimeUnit.MINUTES.toNanos(2);

  /** An act, with its share of all acts in per cent. */
  enum Act {
    HOME_PAGE(10, true),
    PROJECT_PAGE(20, true),
    STATION_PAGE(15, true),
    RESULT_PAGE(30, true),
    API_READ(10, true),
    RUN_TO_THE_END(5, false),
    PDF_REPORT(7, false),
    WORKBOOK(3, false);

    private final int share;
    private final boolean read;

    Act(int share, boolean read) {
      this.share = share;
      this.read = read;
    }

    boolean isRead() {
      return read;
    }

    static Act drawn(Random random) {
      int left = random.nextInt(100);
      for (Act act : values()) {
        left -= act.share;
        if (left < 0) {
          return act;
        }
      }
      throw new IllegalStateException("The shares do not add up to 100");
    }
  }

  private final Session session;
  private final String project;
  private String run;
  private Act page = Act.HOME_PAGE;

  Engineer(Session session, String project, String run) {
    this.session = session;
    this.project = project;
    this.run = run;
  }

  /** Runs the at-site analysis with its bands, waits for it, and returns the run's id. */
  static String run(Session session, String project) {
    String id =
        Session.field("id", session.call("POST", project + "/analyses/" + ANALYSIS + "/runs", ""));
    long start = System.nanoTime();
    String status = "queued";
    while (status.matches("queued|running") && System.nanoTime() - start < LONGEST_RUN) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(250));
      status = Session.field("status", session.get("runs/" + id));
    }
    if (!status.equals("done")) {
      throw new IllegalStateException("A run is " + status);
    }
    return id;
  }

  void perform(Act act) {
    page = act.isRead() && act != Act.API_READ ? act : page;
    switch (act) {
      case HOME_PAGE -> session.open("", PROJECT_NAME);
      case PROJECT_PAGE -> session.open(project, "Design peaks");
      case STATION_PAGE -> session.open(project + "/stations/mocuzari", "Adolfo Ruiz Cortines");
      case RESULT_PAGE -> session.open(project + "/runs/" + run, "crecida-chart");
      case API_READ -> session.get(project);
      case RUN_TO_THE_END -> run = run(session, project);
      case PDF_REPORT -> session.download("runs/" + run + "/report.pdf?lang=es", "%PDF");
      case WORKBOOK -> session.download("runs/" + run + "/workbook.xlsx", "PK");
    }
  }

  /** The next act; never the page that is already open, which would cost the server little. */
  Act next(Random random) {
    Act act = Act.drawn(random);
    return act == page ? next(random) : act;
  }
}
