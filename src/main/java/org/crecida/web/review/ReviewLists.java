package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectNavigation;
import org.crecida.web.frame.ProjectNavigation.Link;
import org.crecida.web.frame.ProjectNavigation.Links;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.review.Deliverable;
import org.crecida.workspace.review.Deliverables;
import org.crecida.workspace.review.Inbox;
import org.crecida.workspace.review.Revision;

/** Deliverables on other pages: the inbox, a project's overview and its navigation. */
@org.springframework.stereotype.Component
public class ReviewLists implements ProjectNavigation.Group {
  private final Deliverables deliverables;
  private final Inbox inbox;

  ReviewLists(Deliverables deliverables, Inbox inbox) {
    this.deliverables = deliverables;
    this.inbox = inbox;
  }

  @Override
  public Links links(ProjectPage page) {
    String all = ReviewAddresses.all(page.project());
    List<Link> links =
        of(page).stream().map(one -> new Link(one.title(), ReviewAddresses.of(one))).toList();
    Link add =
        page.may(Permission.EDIT)
            ? new Link(Words.of("deliverable.new"), ReviewAddresses.start(page.project()))
            : null;
    return new Links(Text.of("deliverable.all"), links, all, add);
  }

  /** The deliverables of a page's project. */
  public List<Deliverable> of(ProjectPage page) {
    return deliverables.list(page.person(), page.project());
  }

  /** A project's deliverables with their states, if it has any. */
  public Optional<Component> overview(ProjectPage page) {
    List<Deliverable> all = of(page);
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Div section = Parts.section(Words.of("deliverable.all"));
    section.add(table(all));
    return Optional.of(section);
  }

  /** What waits for a person, if anything does. */
  public Optional<Component> inbox(Person person) {
    List<Inbox.Item> items = inbox.of(person);
    if (items.isEmpty()) {
      return Optional.empty();
    }
    String title = Words.of("deliverable.inbox");
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of("deliverable.one"),
            Words.of("deliverable.inbox.task"),
            Words.of("page.project"),
            Words.of("deliverable.inbox.since"));
    for (Inbox.Item item : items) {
      table.addRow(
          link(item.deliverable()), item.task(), item.project().name(), Words.of(item.since()));
    }
    Div section = Parts.section(title);
    section.addClassName("inbox");
    section.add(table);
    return Optional.of(section);
  }

  static Component table(List<Deliverable> all) {
    HtmlTable table =
        HtmlTable.listing(
            Words.of("deliverable.all"),
            Words.of("deliverable.one"),
            Words.of("page.status"),
            Words.of("review.column.revision"),
            Words.of("deliverable.comments.open"),
            Words.of("review.column.author"));
    for (Deliverable one : all) {
      Revision latest = one.latest();
      table.addRow(
          link(one),
          badge(one.state()),
          latest.number(),
          one.openComments(),
          signed(latest.author(), latest.writtenAt()));
    }
    return table;
  }

  static Component badge(Revision.State state) {
    Tone tone =
        switch (state) {
          case APPROVED -> Tone.GOOD;
          case SUBMITTED, CHANGES_REQUESTED -> Tone.CAUTION;
          case DRAFT, WITHDRAWN -> Tone.PLAIN;
        };
    return Parts.badge(Words.of(state.label()), tone);
  }

  static String signed(Person who, Instant when) {
    return who.name() + ", " + Words.of(when);
  }

  private static Component link(Deliverable deliverable) {
    return Actions.link(deliverable.title(), ReviewAddresses.of(deliverable));
  }
}
