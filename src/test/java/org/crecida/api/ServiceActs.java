package org.crecida.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crecida.api.Rule.ADMINISTRATORS;
import static org.crecida.api.Rule.ANY_ACCOUNT;
import static org.crecida.api.Rule.COMMENTERS;
import static org.crecida.api.Rule.EDITORS;
import static org.crecida.api.Rule.MEMBERS;
import static org.crecida.api.Rule.OWNERS;
import static org.crecida.api.Rule.REVIEWERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.crecida.analysis.Progress;
import org.crecida.report.prose.Pictures;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.crecida.workspace.Forbidden;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.Samples;
import org.crecida.workspace.Workspace;
import org.crecida.workspace.account.Accounts;
import org.crecida.workspace.account.Administration;
import org.crecida.workspace.account.AdmittedGroups;
import org.crecida.workspace.account.Connections;
import org.crecida.workspace.account.Tokens;
import org.crecida.workspace.letterhead.LetterheadField;
import org.crecida.workspace.letterhead.LetterheadValues;
import org.crecida.workspace.letterhead.ProjectLetterheads;
import org.crecida.workspace.letterhead.Templates;
import org.crecida.workspace.mail.AccountMail;
import org.crecida.workspace.mail.Mailboxes;
import org.crecida.workspace.mail.Outbox;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.project.ActivityLog;
import org.crecida.workspace.project.Bin;
import org.crecida.workspace.project.Drafts;
import org.crecida.workspace.project.LiveUpdates;
import org.crecida.workspace.project.Memberships;
import org.crecida.workspace.project.Project;
import org.crecida.workspace.project.Projects;
import org.crecida.workspace.project.Role;
import org.crecida.workspace.project.StudyVersions;
import org.crecida.workspace.review.ApprovedReports;
import org.crecida.workspace.review.Comments;
import org.crecida.workspace.review.Comparisons;
import org.crecida.workspace.review.DeliverableFiles;
import org.crecida.workspace.review.DeliverableLetterheads;
import org.crecida.workspace.review.Deliverables;
import org.crecida.workspace.review.Inbox;
import org.crecida.workspace.review.Reviews;
import org.crecida.workspace.review.Topic;
import org.crecida.workspace.review.Uploads;
import org.crecida.workspace.run.RunProgress;
import org.crecida.workspace.run.RunWarnings;
import org.crecida.workspace.run.Runs;
import org.crecida.workspace.upkeep.NightlyBackups;
import org.crecida.workspace.upkeep.ServerState;

/** The table's rows for the services: every public method that takes the acting person. */
final class ServiceActs {
  /** The gate itself and what runs behind it, which only other services call. */
  static final Set<String> INNER =
      Set.of(
          "Access.role",
          "Access.require",
          "Access.change",
          "Access.act",
          "ActivityLog.add",
          "Admissions.connect",
          "Mailboxes.seenIn",
          "Accounts.find");

  private static final Study STUDY = Scene.STUDY;

  private final List<Act> acts = new ArrayList<>();

  private interface Call<S> {
    void make(S service, Scene scene, Person person);
  }

  static List<Act> all() {
    ServiceActs table = new ServiceActs();
    table.projects();
    table.team();
    table.runs();
    table.review();
    table.letterheads();
    table.accounts();
    table.mailAndUpkeep();
    return table.acts;
  }

  private void projects() {
    Class<Projects> projects = Projects.class;
    row(
        projects,
        "list",
        MEMBERS,
        (o, s, p) -> lists(o.list(p).stream().map(Project::id), s.project));
    row(projects, "get", MEMBERS, (o, s, p) -> o.get(p, s.project));
    row(projects, "study", MEMBERS, (o, s, p) -> o.study(p, s.project));
    row(projects, "export", MEMBERS, (o, s, p) -> o.export(p, s.project));
    row(projects, "create", ANY_ACCOUNT, (o, s, p) -> o.create(p, STUDY));
    row(
        projects,
        "save",
        EDITORS,
        (o, s, p) -> o.save(p, s.project, STUDY, Samples.withPeak(STUDY, 1984, 1)));
    row(
        projects,
        "save without a station",
        OWNERS,
        (o, s, p) -> o.save(p, s.project, STUDY, Samples.without(STUDY, "upper")));
    row(
        projects,
        "save without an analysis",
        OWNERS,
        (o, s, p) -> o.save(p, s.project, STUDY, Samples.without(STUDY, Samples.FLOODS)));
    row(
        projects,
        "undo",
        EDITORS,
        (o, s, p) ->
            o.undo(p, s.project, s.edit(study -> Samples.withPeak(study, 1984, 1)), Answers.NONE));
    row(
        projects,
        "undo a new station",
        OWNERS,
        (o, s, p) ->
            o.undo(
                p,
                s.project,
                s.edit(study -> study.with(Station.of("new", "", List.of()))),
                Answers.NONE));
    row(
        projects,
        "undo the removal of an analysis",
        OWNERS,
        (o, s, p) ->
            o.undo(
                p,
                s.project,
                s.edit(study -> Samples.without(study, Samples.FLOODS)),
                Answers.NONE));
    row(
        projects,
        "saveAndTell",
        EDITORS,
        (o, s, p) ->
            o.saveAndTell(p, s.project, STUDY, Samples.withPeak(STUDY, 1984, 1), Answers.NONE));
    row(
        projects,
        "undoAndTell",
        EDITORS,
        (o, s, p) ->
            o.undoAndTell(
                p, s.project, s.edit(study -> Samples.withPeak(study, 1984, 1)), Answers.NONE));
    row(projects, "delete", OWNERS, (o, s, p) -> o.delete(p, s.project));
    row(projects, "restore", OWNERS, (o, s, p) -> o.restore(p, s.deleted()));
    row(
        projects,
        "deleted",
        ANY_ACCOUNT,
        (o, s, p) -> {
          UUID deleted = s.deleted();
          assertThat(o.deleted(p).stream().anyMatch(entry -> entry.id().equals(deleted)))
              .isEqualTo(p.is(s.owner));
          s.a(Accounts.class).of(p);
        });
    row(StudyVersions.class, "latest", MEMBERS, (o, s, p) -> o.latest(p, s.project));
    row(StudyVersions.class, "find", MEMBERS, (o, s, p) -> o.find(p, s.project, 0));
    row(StudyVersions.class, "toEdit", EDITORS, (o, s, p) -> o.toEdit(p, s.project));
    row(Bin.class, "list", MEMBERS, (o, s, p) -> o.list(p, s.project));
    row(Bin.class, "namesOf", MEMBERS, (o, s, p) -> o.namesOf(p, s.project, Set.of()));
    row(Bin.class, "restore", OWNERS, (o, s, p) -> o.restore(p, s.project, s.binEntry()));
    row(Drafts.class, "list", MEMBERS, (o, s, p) -> o.list(p, s.project));
    row(Drafts.class, "find", MEMBERS, (o, s, p) -> o.find(p, s.project, "a"));
    row(
        Drafts.class,
        "save",
        EDITORS,
        (o, s, p) -> o.save(p, s.project, new Drafts.Draft(Samples.slow("a", 1), null)));
    row(Drafts.class, "discard", MEMBERS, (o, s, p) -> o.discard(p, s.project, "a"));
  }

  private void team() {
    row(Memberships.class, "list", MEMBERS, (o, s, p) -> o.list(p, s.project));
    row(Memberships.class, "candidates", OWNERS, (o, s, p) -> o.candidates(p, s.project));
    row(Memberships.class, "put", OWNERS, (o, s, p) -> o.put(p, s.project, "stranger", Role.OWNER));
    row(Memberships.class, "remove", OWNERS, (o, s, p) -> o.remove(p, s.project, "viewer"));
    row(Memberships.class, "orphans", ADMINISTRATORS, (o, s, p) -> o.orphans(p));
    row(
        Memberships.class,
        "handOver",
        ADMINISTRATORS,
        (o, s, p) -> o.handOver(p, s.orphan(), s.bystander()));
    row(ActivityLog.class, "list", MEMBERS, (o, s, p) -> o.list(p, s.project, 0, 5));
    row(
        LiveUpdates.class,
        "watchProject",
        MEMBERS,
        (o, s, p) -> o.watchProject(p, s.project, () -> {}, () -> {}).close());
    row(
        LiveUpdates.class,
        "watchAccount",
        ANY_ACCOUNT,
        (o, s, p) -> o.watchAccount(p, () -> {}, () -> {}).close());
  }

  private void runs() {
    Class<Runs> runs = Runs.class;
    row(runs, "start", EDITORS, (o, s, p) -> o.start(p, s.project, Samples.FLOODS));
    row(runs, "cancel", EDITORS, (o, s, p) -> o.cancel(p, s.run()));
    row(runs, "delete", OWNERS, (o, s, p) -> o.delete(p, s.run()));
    row(runs, "get", MEMBERS, (o, s, p) -> o.get(p, s.run()));
    row(runs, "getAll", MEMBERS, (o, s, p) -> o.getAll(p, s.project, List.of(s.run())));
    row(runs, "history", MEMBERS, (o, s, p) -> o.history(p, s.project, Samples.FLOODS));
    row(runs, "lastDone", MEMBERS, (o, s, p) -> o.lastDone(p, s.project, Samples.FLOODS, 9));
    row(runs, "done", MEMBERS, (o, s, p) -> o.done(p, s.project));
    row(runs, "latest", MEMBERS, (o, s, p) -> o.latest(p, s.project));
    row(runs, "upstream", MEMBERS, (o, s, p) -> o.upstream(p, s.run()));
    row(runs, "chain", MEMBERS, (o, s, p) -> o.chain(p, s.run()));
    row(
        runs,
        "hydrographs",
        MEMBERS,
        (o, s, p) -> o.hydrographs(p, s.floodRun(), Languages.ENGLISH));
    row(runs, "calculation", MEMBERS, (o, s, p) -> o.calculation(p, s.run()));
    row(runs, "notes", MEMBERS, (o, s, p) -> o.notes(p, s.run()));
    row(runs, "snapshot", MEMBERS, (o, s, p) -> o.snapshot(p, s.run()));
    row(runs, "snapshotZip", MEMBERS, (o, s, p) -> o.snapshotZip(p, s.run()));
    row(runs, "report", MEMBERS, (o, s, p) -> o.report(p, s.run()));
    row(runs, "changesSince", MEMBERS, (o, s, p) -> o.changesSince(p, s.run()));
    row(runs, "recompute", MEMBERS, (o, s, p) -> o.recompute(p, s.run(), Progress.IGNORED));
    row(RunWarnings.class, "answered", MEMBERS, (o, s, p) -> o.answered(p, s.run(), null));
    row(RunWarnings.class, "answer", EDITORS, (o, s, p) -> Samples.answerAWarning(o, p, s.run()));
    row(RunProgress.class, "follow", MEMBERS, (o, s, p) -> o.follow(p, s.run(), run -> {}).close());
  }

  private void review() {
    Class<Deliverables> deliverables = Deliverables.class;
    row(deliverables, "list", MEMBERS, (o, s, p) -> o.list(p, s.project));
    row(deliverables, "get", MEMBERS, (o, s, p) -> o.get(p, s.draft()));
    row(deliverables, "toEdit", EDITORS, (o, s, p) -> o.toEdit(p, s.draft()));
    row(
        Uploads.class,
        "addPicture",
        EDITORS,
        (o, s, p) -> o.addPicture(p, s.project, "a", Pictures.of("png", 4, 4)));
    row(Uploads.class, "picture", MEMBERS, (o, s, p) -> o.picture(p, s.project, s.picture()));
    row(
        Uploads.class,
        "addAttachment",
        EDITORS,
        (o, s, p) -> o.addAttachment(p, s.project, "a", "", new byte[2]));
    row(
        Uploads.class,
        "attachment",
        MEMBERS,
        (o, s, p) -> o.attachment(p, s.project, s.attachment()));
    row(deliverables, "contents", MEMBERS, (o, s, p) -> o.contents(p, s.project, s.composition()));
    row(deliverables, "create", EDITORS, (o, s, p) -> o.create(p, s.project, s.composition()));
    row(
        deliverables,
        "save",
        EDITORS,
        (o, s, p) -> o.save(p, s.draft(), s.composition(), s.composition().worded("New", "", "")));
    row(
        deliverables,
        "undo",
        EDITORS,
        (o, s, p) -> o.undo(p, s.project, s.draftEdit(), Answers.NONE));
    row(deliverables, "submit", EDITORS, (o, s, p) -> o.submit(p, s.draft(), s.composition()));
    row(deliverables, "withdraw", EDITORS, (o, s, p) -> o.withdraw(p, s.submitted(), 1));
    row(deliverables, "delete", OWNERS, (o, s, p) -> o.delete(p, s.draft()));
    row(
        Reviews.class,
        "approve",
        REVIEWERS,
        (o, s, p) -> o.approve(p, s.submitted(), 1, "", Progress.IGNORED));
    row(
        Reviews.class,
        "requestChanges",
        REVIEWERS,
        (o, s, p) -> o.requestChanges(p, s.submitted(), 1, "More"));
    row(Comments.class, "list", MEMBERS, (o, s, p) -> o.list(p, s.submitted()));
    row(
        Comments.class,
        "add",
        COMMENTERS,
        (o, s, p) -> o.add(p, s.submitted(), 1, Topic.WHOLE, "How?"));
    row(Comments.class, "answer", COMMENTERS, (o, s, p) -> o.answer(p, s.comment(), "Because"));
    row(Comments.class, "resolve", COMMENTERS, (o, s, p) -> o.resolve(p, s.comment()));
    row(Comments.class, "reopen", COMMENTERS, (o, s, p) -> o.reopen(p, s.comment()));
    row(Comparisons.class, "ofRuns", MEMBERS, (o, s, p) -> o.ofRuns(p, s.run(), s.run()));
    row(
        Comparisons.class,
        "ofRevisions",
        MEMBERS,
        (o, s, p) -> o.ofRevisions(p, s.submitted(), 1, 1));
    row(Comparisons.class, "ofUpdate", MEMBERS, (o, s, p) -> o.ofUpdate(p, s.submitted(), 1));
    row(DeliverableFiles.class, "changes", MEMBERS, (o, s, p) -> o.changes(p, s.submitted(), 1));
    row(DeliverableFiles.class, "docx", MEMBERS, (o, s, p) -> o.docx(p, s.submitted(), 1));
    row(DeliverableFiles.class, "pdf", MEMBERS, (o, s, p) -> o.pdf(p, s.submitted(), 1));
    row(
        DeliverableFiles.class,
        "reviewPackage",
        MEMBERS,
        (o, s, p) -> o.reviewPackage(p, s.submitted(), 1));
    row(
        Inbox.class,
        "of",
        ANY_ACCOUNT,
        (o, s, p) -> {
          UUID waiting = s.submitted();
          assertThat(o.of(p).stream().anyMatch(item -> item.deliverable().id().equals(waiting)))
              .isEqualTo(p.username().equals("reviewer"));
          s.a(Accounts.class).of(p);
        });
  }

  private void letterheads() {
    LetterheadValues none = LetterheadValues.NONE;
    LetterheadValues named =
        none.with(LetterheadField.NAME, "Named").with(LetterheadField.CLIENT, "New");
    Class<Templates> templates = Templates.class;
    row(templates, "list", ANY_ACCOUNT, (o, s, p) -> o.list(p));
    row(templates, "get", ANY_ACCOUNT, (o, s, p) -> o.get(p, s.template().id()));
    row(templates, "create", ADMINISTRATORS, (o, s, p) -> o.create(p, named));
    row(
        templates,
        "save",
        ADMINISTRATORS,
        (o, s, p) ->
            o.save(
                p,
                s.template(),
                s.template().values().with(LetterheadField.OFFICE, "New"),
                Answers.NONE));
    row(templates, "delete", ADMINISTRATORS, (o, s, p) -> o.delete(p, s.template().id()));
    Class<ProjectLetterheads> projects = ProjectLetterheads.class;
    row(projects, "own", MEMBERS, (o, s, p) -> o.own(p, s.project));
    row(projects, "printed", MEMBERS, (o, s, p) -> o.printed(p, s.project));
    row(projects, "save", EDITORS, (o, s, p) -> o.save(p, s.project, none, named, Answers.NONE));
    Class<DeliverableLetterheads> deliverables = DeliverableLetterheads.class;
    row(deliverables, "own", MEMBERS, (o, s, p) -> o.own(p, s.draft()));
    row(deliverables, "printed", MEMBERS, (o, s, p) -> o.printed(p, s.submitted(), 1));
    row(
        deliverables,
        "save",
        EDITORS,
        (o, s, p) -> o.save(p, s.draft(), none, named, Answers.NONE));
    row(ApprovedReports.class, "of", MEMBERS, (o, s, p) -> o.of(p, s.approved()));
    row(
        ApprovedReports.class,
        "withDigest",
        MEMBERS,
        (o, s, p) ->
            lists(
                o.withDigest(p, o.of(s.owner, s.approved()).sha256()).stream()
                    .map(one -> one.deliverable().id()),
                s.approved()));
  }

  private void accounts() {
    Class<Administration> administration = Administration.class;
    row(administration, "list", ADMINISTRATORS, (o, s, p) -> o.list(p));
    row(
        administration,
        "create",
        ADMINISTRATORS,
        (o, s, p) -> o.create(p, "created", "Created", Workspace.PASSWORD));
    row(administration, "invite", ADMINISTRATORS, (o, s, p) -> o.invite(p, "invited", "Invited"));
    row(administration, "reset", ADMINISTRATORS, (o, s, p) -> o.reset(p, s.bystander()));
    row(
        administration,
        "setEnabled",
        ADMINISTRATORS,
        (o, s, p) -> o.setEnabled(p, s.bystander(), false));
    row(
        administration,
        "setAdministrator",
        ADMINISTRATORS,
        (o, s, p) -> o.setAdministrator(p, s.bystander(), true));
    row(
        Accounts.class,
        "requireAdministrator",
        ADMINISTRATORS,
        (o, s, p) -> o.requireAdministrator(p));
    row(Accounts.class, "of", ANY_ACCOUNT, (o, s, p) -> o.of(p));
    row(Accounts.class, "rename", ANY_ACCOUNT, (o, s, p) -> o.rename(p, "The " + p.name()));
    row(Accounts.class, "switchLanguage", ANY_ACCOUNT, (o, s, p) -> o.switchLanguage(p, Locale.US));
    row(Accounts.class, "setLanguage", ANY_ACCOUNT, (o, s, p) -> o.setLanguage(p, Locale.US));
    row(
        Accounts.class,
        "changePassword",
        ANY_ACCOUNT,
        (o, s, p) -> {
          o.changePassword(p, Workspace.PASSWORD, Workspace.PASSWORD);
          s.cast
              .browsers()
              .get(Rule.Caller.valueOf(p.username().toUpperCase(Locale.ROOT)))
              .signIn(p.username(), Workspace.PASSWORD);
        });
    row(Connections.class, "of", ANY_ACCOUNT, (o, s, p) -> o.of(p));
    row(Connections.class, "list", ADMINISTRATORS, (o, s, p) -> o.list(p));
    row(
        Connections.class,
        "disconnect",
        ADMINISTRATORS,
        (o, s, p) -> o.disconnect(p, s.bystander()));
    row(AdmittedGroups.class, "list", ADMINISTRATORS, (o, s, p) -> o.list(p));
    row(AdmittedGroups.class, "add", ADMINISTRATORS, (o, s, p) -> o.add(p, "hydrology"));
    row(AdmittedGroups.class, "remove", ADMINISTRATORS, (o, s, p) -> o.remove(p, "hydrology"));
    row(Tokens.class, "create", ANY_ACCOUNT, (o, s, p) -> o.create(p, "Mine"));
    row(Tokens.class, "list", ANY_ACCOUNT, (o, s, p) -> o.list(p));
    row(Tokens.class, "revoke", ANY_ACCOUNT, (o, s, p) -> o.revoke(p, s.tokenOf(p)));
  }

  private void mailAndUpkeep() {
    String address = "somebody@example.org";
    Class<Mailboxes> mailboxes = Mailboxes.class;
    row(mailboxes, "of", ANY_ACCOUNT, (o, s, p) -> o.of(p));
    row(mailboxes, "setNotices", ANY_ACCOUNT, (o, s, p) -> o.setNotices(p, false));
    row(
        mailboxes,
        "setOwnAddress",
        ANY_ACCOUNT,
        (o, s, p) -> o.setOwnAddress(p, address, Workspace.PASSWORD, Locale.US));
    row(mailboxes, "addresses", ADMINISTRATORS, (o, s, p) -> o.addresses(p));
    row(
        mailboxes,
        "setAddress",
        ADMINISTRATORS,
        (o, s, p) -> o.setAddress(p, s.bystander(), address, Locale.US));
    row(
        AccountMail.class,
        "invite",
        ADMINISTRATORS,
        (o, s, p) -> o.invite(p, "mailed", "Mailed", address, Locale.US));
    row(AccountMail.class, "reset", ADMINISTRATORS, (o, s, p) -> o.reset(p, "mailed"));
    row(Outbox.class, "sendTest", ADMINISTRATORS, (o, s, p) -> o.sendTest(p));
    row(Outbox.class, "unsent", ADMINISTRATORS, (o, s, p) -> o.unsent(p));
    row(Outbox.class, "retry", ADMINISTRATORS, (o, s, p) -> o.retry(p));
    row(Outbox.class, "discard", ADMINISTRATORS, (o, s, p) -> o.discard(p, UUID.randomUUID()));
    row(NightlyBackups.class, "makeNow", ADMINISTRATORS, (o, s, p) -> o.makeNow(p));
    row(ServerState.class, "read", ADMINISTRATORS, (o, s, p) -> o.read(p));
  }

  private <S> void row(Class<S> service, String method, Rule rule, Call<S> call) {
    acts.add(
        new Act(
            service.getSimpleName() + "." + method,
            rule,
            (scene, caller) -> {
              try {
                call.make(scene.a(service), scene, scene.cast.people().get(caller));
                return Rule.Ending.DONE;
              } catch (NotFound e) {
                return caller.signedIn() ? Rule.Ending.NOT_FOUND : Rule.Ending.KEPT_OUT;
              } catch (Forbidden e) {
                return caller.signedIn() ? Rule.Ending.FORBIDDEN : Rule.Ending.KEPT_OUT;
              }
            }));
  }

  /** A list that leaves something out says that it does not exist. */
  private static void lists(Stream<UUID> listed, UUID id) {
    if (listed.noneMatch(id::equals)) {
      throw new NotFound();
    }
  }
}
