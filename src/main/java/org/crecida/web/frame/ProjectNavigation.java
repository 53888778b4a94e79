package org.crecida.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.project.Permission;
import org.jspecify.annotations.Nullable;

/** A project's contents, on the left of its pages. */
public final class ProjectNavigation extends Nav {
  private static final int MOST_LISTED = 10;

  private final List<Group> groups;
  private List<Entry> drawn = List.of();

  /** A bean that adds a heading with links, after the analyses. */
  public interface Group {
    Links links(ProjectPage page);
  }

  /** Links under a heading; {@code all} leads to the rest of them if they are many. */
  public record Links(Text heading, List<Link> links, String all, @Nullable Link add) {}

  /** Words, already in the user's language, and where they lead. */
  public record Link(String words, String address) {}

  private enum Kind {
    OVERVIEW,
    HEADING,
    ITEM,
    ALL,
    ADD
  }

  private record Entry(Kind kind, Link link) {
    boolean isAt(String path) {
      return switch (kind) {
        case OVERVIEW, ADD -> path.equals(link.address());
        case ITEM -> (path + "/").startsWith(link.address() + "/");
        case HEADING, ALL -> false;
      };
    }

    Component component() {
      if (kind == Kind.HEADING) {
        return new H2(link.words());
      }
      Anchor anchor = Actions.link((kind == Kind.ADD ? "+ " : "") + link.words(), link.address());
      anchor.setClassName("add", kind == Kind.ADD || kind == Kind.ALL);
      return anchor;
    }
  }

  ProjectNavigation(List<Group> groups) {
    this.groups = groups;
    addClassName("project-nav");
    setAriaLabel(Words.of("page.menu"));
  }

  /** Moves the mark of the current page, and makes the entries anew only if they have changed. */
  void draw(ProjectPage page, String path) {
    String overview = page.addresses().overview();
    List<Entry> entries = new ArrayList<>();
    entries.add(new Entry(Kind.OVERVIEW, new Link(Words.of("page.overview"), overview)));
    contents(page).forEach(links -> list(links, path, entries));
    if (!entries.equals(drawn) || getComponentCount() == 0) {
      drawn = entries;
      removeAll();
      entries.forEach(entry -> add(entry.component()));
    }
    for (int i = 0; i < entries.size(); i++) {
      Element element = getElement().getChild(i);
      if (entries.get(i).isAt(path)) {
        element.setAttribute("aria-current", "page");
      } else {
        element.removeAttribute("aria-current");
      }
    }
  }

  private List<Links> contents(ProjectPage page) {
    Study study = page.study();
    Addresses to = page.addresses();
    boolean editor = page.may(Permission.EDIT);
    List<Links> contents = new ArrayList<>();
    contents.add(
        new Links(
            Text.of("page.regions"),
            study.regions().stream().map(one -> new Link(one.name(), to.region(one.id()))).toList(),
            to.overview(),
            null));
    contents.add(
        new Links(
            Text.of("page.stations"),
            study.stations().stream()
                .map(one -> new Link(one.name(), to.station(one.id())))
                .toList(),
            to.overview(),
            editor ? new Link(Words.of("page.import"), to.page("import")) : null));
    contents.add(
        new Links(
            Text.of("page.analyses"),
            study.analyses().stream()
                .map(one -> new Link(one.label(), to.analysis(one.id())))
                .toList(),
            to.overview(),
            editor ? new Link(Words.of("page.new-analysis"), to.newAnalysis()) : null));
    groups.forEach(group -> contents.add(group.links(page)));
    List<Link> team =
        Stream.of("members", "letterhead", "activity", "bin")
            .map(name -> new Link(Words.of("page.team." + name), to.page(name)))
            .toList();
    contents.add(new Links(Text.of("page.project"), team, to.overview(), null));
    return contents;
  }

  private static void list(Links group, String path, List<Entry> entries) {
    if (group.links().isEmpty() && group.add() == null) {
      return;
    }
    entries.add(new Entry(Kind.HEADING, new Link(Words.of(group.heading()), "")));
    int many = group.links().size();
    for (int i = 0; i < many; i++) {
      Entry item = new Entry(Kind.ITEM, group.links().get(i));
      if (many <= MOST_LISTED || i < MOST_LISTED / 2 || item.isAt(path)) {
        entries.add(item);
      }
    }
    if (many > MOST_LISTED) {
      entries.add(new Entry(Kind.ALL, new Link(Words.of("page.all", many), group.all())));
    }
    if (group.add() != null) {
      entries.add(new Entry(Kind.ADD, group.add()));
    }
  }
}
