package org.crecida.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.crecida.analysis.Progress;
import org.crecida.text.Languages;
import org.crecida.workspace.Background;
import org.crecida.workspace.Person;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The time-out only ends a test that would hang. */
@Timeout(120)
class WorkingTest {
  private static final Person ANA = new Person(UUID.randomUUID(), "ana", "Ana");

  private final List<String> told = new ArrayList<>();
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Div page = new Div();
  private Working working;

  @BeforeEach
  void openPage() {
    MockVaadin.setup();
    SignedIn signedIn =
        new SignedIn() {
          @Override
          public Person person() {
            return ANA;
          }
        };
    Desk desk = new Desk(signedIn, null, null, null, new Background());
    working = new Working(desk, Background.Lane.COMPUTING, page, () -> told.add("cancelled"));
    page.add(working);
    UI.getCurrent().add(page);
  }

  @AfterEach
  void closePage() {
    MockVaadin.tearDown();
  }

  @Test
  void cancelStopsTheWorkAndTakesTheBarAway() throws InterruptedException {
    startEndlessWork();
    LocatorJ._click(LocatorJ._get(working, Button.class));

    stopped.await();
    assertEnded("cancelled");
  }

  @Test
  void newWorkStopsWhatItSupersedes() throws InterruptedException {
    startEndlessWork();
    start(progress -> "second");

    stopped.await();
    until(() -> !told.isEmpty());
    assertEnded("second");
  }

  @Test
  void leavingThePageStopsTheWork() throws InterruptedException {
    startEndlessWork();
    page.removeFromParent();

    stopped.await();
    assertEnded();
  }

  @Test
  void wantOfMemoryEndsTheBarWithAMessage() throws InterruptedException {
    start(
        progress -> {
          throw new OutOfMemoryError();
        });

    until(() -> !told.isEmpty());
    assertThat(told).singleElement().asString().startsWith("The server ran out of memory.");
    assertThat(working.getChildren()).isEmpty();
  }

  /** Returns once the bar shows that half of it is done. */
  private void startEndlessWork() throws InterruptedException {
    start(
        progress -> {
          try {
            while (true) {
              progress.accept(0.5);
              Thread.onSpinWait();
            }
          } finally {
            stopped.countDown();
          }
        });
    until(() -> LocatorJ._get(working, ProgressBar.class).getValue() == 0.5);
  }

  private void start(Function<Progress, String> work) {
    working.start(work, told::add, refusal -> told.add(refusal.text().in(Languages.ENGLISH)));
  }

  private void assertEnded(String... outcomes) {
    MockVaadin.clientRoundtrip();
    assertThat(told).containsExactly(outcomes);
    assertThat(working.getChildren()).isEmpty();
  }

  private static void until(BooleanSupplier reached) throws InterruptedException {
    while (!reached.getAsBoolean()) {
      Thread.sleep(1);
      MockVaadin.clientRoundtrip();
    }
  }
}
