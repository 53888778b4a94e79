package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.Comparator;
import java.util.List;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.Person;
import org.crecida.workspace.review.Comment;
import org.crecida.workspace.review.Comments;
import org.crecida.workspace.review.Topic;

/**
 * A deliverable's comments: all of them in a section, and a button beside each thing that takes
 * one.
 */
final class Discussion {
  private final Sitting sitting;
  private final Comments service;

  Discussion(Sitting sitting) {
    this.sitting = sitting;
    service = sitting.services().comments();
  }

  Component section() {
    Button add =
        Actions.button(
            Words.of("deliverable.comment.new"),
            () -> ask(Topic.WHOLE, Text.of("review.topic.whole")));
    add.setVisible(sitting.commenting());
    Div section = Parts.section(Words.of("review.table.comments"), add);
    section.add(new Live<>(sitting::comments, this::list));
    return section;
  }

  /** Comments on a run, a table or a chart, and says how many comments it has. */
  Component button(Topic topic, Text subject) {
    return new Live<>(
        () -> on(topic).size(),
        (count, box) -> {
          if (sitting.commenting()) {
            Button button =
                Actions.quiet(
                    count == 0
                        ? Words.of("deliverable.comment")
                        : Words.of("deliverable.comment.counted", count),
                    () -> ask(topic, subject));
            button.setAriaLabel(button.getText() + ": " + Words.of(subject));
            box.add(button);
          }
        });
  }

  private void list(List<Comment> comments, Div box) {
    if (comments.isEmpty()) {
      box.add(
          Parts.quiet(
              Words.of(
                  sitting.commenting()
                      ? "deliverable.comments.advice"
                      : "deliverable.comments.none")));
    }
    comments.stream()
        .sorted(Comparator.comparing(comment -> !comment.open()))
        .forEach(comment -> box.add(thread(comment)));
  }

  private Component thread(Comment comment) {
    Div thread =
        Parts.box(
            "thread",
            Parts.box(
                "block-heading",
                new H3(comment.number() + ". " + Words.of(comment.subject())),
                Parts.badge(
                    Words.of(
                        comment.open()
                            ? "deliverable.comment.open"
                            : "deliverable.comment.resolved"),
                    comment.open() ? Tone.CAUTION : Tone.GOOD),
                Actions.link(
                    Words.of("deliverable.revision", comment.revision()),
                    ReviewAddresses.revision(sitting.deliverable(), comment.revision()))),
            remarks(comment));
    thread.setClassName("open", comment.open());
    thread.getElement().setAttribute("data-comment", String.valueOf(comment.number()));
    Div foot = Parts.row();
    Comment.Resolution resolution = comment.resolution();
    if (resolution != null) {
      foot.add(
          Parts.quiet(
              Words.of(
                  "deliverable.comment.resolved-by",
                  ReviewLists.signed(resolution.by(), resolution.at()))));
    }
    if (sitting.commenting()) {
      Person person = sitting.person();
      foot.add(
          Actions.quiet(Words.of("deliverable.answer"), () -> askForAnswer(comment)),
          comment.open()
              ? Actions.quiet(
                  Words.of("deliverable.resolve"),
                  sitting.andFollow(() -> service.resolve(person, comment.id())))
              : Actions.quiet(
                  Words.of("deliverable.reopen"),
                  sitting.andFollow(() -> service.reopen(person, comment.id()))));
    }
    thread.add(foot);
    return thread;
  }

  private static Component remarks(Comment comment) {
    Div remarks = Parts.box("remarks");
    for (Comment.Remark remark : comment.remarks()) {
      remarks.add(
          new Div(
              Parts.quiet(ReviewLists.signed(remark.author(), remark.at())),
              Parts.prose(remark.words())));
    }
    return remarks;
  }

  private List<Comment> on(Topic topic) {
    return sitting.comments().stream().filter(comment -> comment.topic().equals(topic)).toList();
  }

  private void ask(Topic topic, Text subject) {
    Div context = Parts.stack(Parts.prose(Words.of(subject)));
    if (!topic.equals(Topic.WHOLE)) {
      on(topic).forEach(comment -> context.add(remarks(comment)));
    }
    new RemarkForm(
            sitting,
            "deliverable.comment.send",
            "review.column.comment",
            words ->
                service.add(
                    sitting.person(),
                    sitting.deliverable().id(),
                    sitting.revision().number(),
                    topic,
                    words),
            context)
        .open();
  }

  private void askForAnswer(Comment comment) {
    new RemarkForm(
            sitting,
            "deliverable.answer",
            "deliverable.answer.words",
            words -> service.answer(sitting.person(), comment.id(), words),
            remarks(comment))
        .open();
  }
}
