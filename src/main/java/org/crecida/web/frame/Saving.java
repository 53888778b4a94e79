package org.crecida.web.frame;

import java.util.function.Consumer;
import java.util.function.Function;
import org.crecida.text.Refusal;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.merge.Conflict;

/** How every form saves: where a colleague changed the same thing, the user is shown both. */
public final class Saving {

  private Saving() {}

  /**
   * Saves, and hands the outcome to {@code then}, which may be after the user has answered.
   *
   * @throws Unsettled to end the caller's action there, with its form left as it is
   */
  public static <T> void attempt(Function<Answers, T> save, Consumer<T> then) {
    attempt(answers -> then.accept(save.apply(answers)), Answers.NONE);
  }

  static void attempt(Consumer<Answers> save, Answers answers) {
    try {
      save.accept(answers);
    } catch (Conflict conflict) {
      throw new Unsettled(conflict, save, answers);
    }
  }

  /** A save that waits for answers. {@link Actions} and {@link FormDialog} ask for them. */
  public static final class Unsettled extends Refusal {
    private static final long serialVersionUID = 1L;

    private final Conflict conflict;
    private final transient Consumer<Answers> save;
    private final transient Answers answers;

    private Unsettled(Conflict conflict, Consumer<Answers> save, Answers answers) {
      super(conflict.text());
      this.conflict = conflict;
      this.save = save;
      this.answers = answers;
    }

    /** Opens the questions over the page; {@code saved} follows the save that they allow. */
    public void ask(Runnable saved) {
      new QuestionsForm(conflict, answers, more -> attempt(save, more), saved).open();
    }
  }
}
