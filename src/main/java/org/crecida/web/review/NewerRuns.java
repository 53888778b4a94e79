package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crecida.result.DesignValue;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.review.Composition;
import org.crecida.workspace.review.Contents;
import org.crecida.workspace.review.RevisionChanges.Replacement;
import org.crecida.workspace.run.Run;

/** Leads a draft's editor from the runs that it holds to current ones: run again, then move. */
record NewerRuns(Sitting sitting) {
  private static final int MOST_UNFOLDED = 3;

  /**
   * The state of the analyses that the draft holds.
   *
   * @param stale the latest finished runs that are out of date
   * @param failures why the last attempt to run any of those failed
   */
  private record State(
      int running, List<Run> stale, List<Text> failures, List<Replacement> newer) {}

  Component view() {
    return new Live<>(this::state, this::paint);
  }

  private State state() {
    List<Run> stale = new ArrayList<>();
    List<Text> failures = new ArrayList<>();
    List<Replacement> newer = new ArrayList<>();
    if (!sitting.editing()) {
      return new State(0, stale, failures, newer);
    }
    UUID project = sitting.page().project();
    Map<String, Run> latest = sitting.runs().latest(sitting.person(), project);
    int running = 0;
    for (Run held : sitting.contents().runs()) {
      Run newest = latest.get(held.analysis());
      if (newest == null || !newest.type().equals(held.type())) {
        continue;
      }
      if (!sitting.revision().composition().runs().contains(newest.id())) {
        newer.add(new Replacement(held, newest));
      }
      if (newest.outOfDate() && !stale.contains(newest)) {
        stale.add(newest);
        for (Run last : sitting.runs().history(sitting.person(), project, held.analysis(), 1)) {
          running += last.status().pending() ? 1 : 0;
          if (last.status() == Run.Status.FAILED) {
            last.error().ifPresent(why -> failures.add(Text.of("update.failed", last.name(), why)));
          }
        }
      }
    }
    return new State(running, stale, failures, newer);
  }

  private void paint(State state, Div box) {
    if (state.running() > 0) {
      box.add(new Notice(Tone.PLAIN, Words.of("update.running", state.running())));
      return;
    }
    if (!state.stale().isEmpty()) {
      Notice stale =
          new Notice(
              Tone.PLAIN,
              Words.of("update.stale", state.stale().stream().map(Run::name).toList()),
              Parts.row(
                  Actions.button(
                      Words.of("update.run"), sitting.andFollow(() -> run(state.stale())))));
      state.failures().forEach(why -> stale.add(Parts.prose(Words.of(why))));
      box.add(stale);
    }
    List<Replacement> newer = state.newer();
    if (newer.size() > 1) {
      box.add(
          new Notice(
              Tone.PLAIN,
              Words.of("update.newer", newer.size()),
              Parts.row(
                  Actions.primary(
                      Words.of("update.move"), () -> move(Words.of("update.move"), newer)))));
    }
    if (newer.size() > MOST_UNFOLDED) {
      box.add(Parts.folded(Words.of("update.one-by-one"), () -> oneByOne(newer)));
    } else if (!newer.isEmpty()) {
      box.add(oneByOne(newer));
    }
  }

  private Component oneByOne(List<Replacement> newer) {
    Div box = Parts.stack();
    for (Replacement one : newer) {
      String use = Words.of("deliverable.newer.use", one.after().number());
      box.add(
          new Notice(
              Tone.PLAIN,
              Words.of("deliverable.newer", Contents.name(one.before()), one.after().number()),
              Parts.row(
                  Actions.button(use, () -> move(use, List.of(one))),
                  Actions.link(
                      Words.of("compare.title"),
                      ReviewAddresses.comparison(one.before(), one.after())))));
    }
    return box;
  }

  /** A run brings up to date those that it reads, so they are not started themselves. */
  private void run(List<Run> stale) {
    Set<String> read =
        stale.stream()
            .flatMap(one -> sitting.runs().upstream(sitting.person(), one.id()).stream())
            .map(Run::analysis)
            .collect(Collectors.toSet());
    stale.stream()
        .filter(one -> !read.contains(one.analysis()))
        .forEach(one -> sitting.runs().start(sitting.person(), one.project(), one.analysis()));
  }

  /** One edit, which one undo takes back. It asks first if an adopted value would be lost. */
  private void move(String label, List<Replacement> newer) {
    List<Text> lost = newer.stream().flatMap(one -> lost(one).stream()).toList();
    Runnable save = () -> sitting.save(draft -> moved(draft, newer));
    if (lost.isEmpty()) {
      save.run();
    } else {
      Actions.confirm(label, Words.of("deliverable.newer.loses", lost), save);
    }
  }

  private static Composition moved(Composition draft, List<Replacement> newer) {
    Composition moved = draft;
    for (Replacement one : newer) {
      moved = moved.replacing(one.before().id(), one.after());
    }
    return moved;
  }

  private List<Text> lost(Replacement one) {
    Set<String> offered =
        one.after().designValues().stream().map(DesignValue::key).collect(Collectors.toSet());
    return sitting.contents().adopted().stream()
        .filter(adopted -> adopted.run().id().equals(one.before().id()))
        .filter(adopted -> !offered.contains(adopted.value().key()))
        .map(adopted -> adopted.value().title())
        .toList();
  }
}
