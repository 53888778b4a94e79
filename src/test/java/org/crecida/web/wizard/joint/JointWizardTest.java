package org.crecida.web.wizard.joint;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.User;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** The joint wizard, from Mocúzari's records to a routed design flood and its report. */
public class JointWizardTest {
  private static final String RESERVOIR =
      """
      Elevación\tAlmacenamiento\tDescarga
      100\t800\t0
      101\t841\t280
      102\t884\t792
      103\t929\t1455
      104\t976\t2240
      105\t1025\t3130
      106\t1076\t4115
      108\t1184\t6336
      110\t1300\t8854
      """;

  /** Pastes the rows of a hypothetical reservoir, as from a spreadsheet. */
  public static void pasteReservoir(User engineer) {
    engineer.press(engineer.say("wizard.rows.paste"));
    engineer.fill(engineer.say("wizard.rows.pasted"), RESERVOIR);
    engineer.press(engineer.say("wizard.rows.replace"));
  }

  @Test
  void thePublishedModelIsRoutedThroughAPastedReservoir() {
    try (User engineer = User.signedIn("Engineer", Languages.ENGLISH)) {
      engineer.openExample("mocuzari");
      engineer.startAnalysis("joint");
      engineer.sees("The tests reject the Gumbel distribution for the discharge record");
      advance(engineer, 1, 3);
      assertThat(engineer.text()).doesNotContain("only because the shape test");
      engineer.tick("Moments");
      engineer.sees("A Gumbel marginal is used for the discharge record");
      advance(engineer, 3, 6);
      engineer.fill(engineer.say("joint.setting.y_values") + " (hm³)", "725");
      // Table 6 of Campos-Aranda (2023): 6,929 m³/s goes with 725 hm³ at 1,000 years.
      assertThat(engineer.text()).containsPattern("6,9(29|30)");
      advance(engineer, 6, 7);
      pasteReservoir(engineer);
      engineer.sees("which raises the reservoir to");
      engineer.finishWizard("joint");

      assertThat(engineer.answer()).startsWith("100-year pair, both values exceeded");
      assertThat(engineer.report("joint"))
          .contains(engineer.answer(), "Either exceeded")
          .contains("Isolines of return period", "Routing of the governing flood", "107.77");
    }
  }

  private static void advance(User engineer, int from, int to) {
    for (int step = from; step < to; step++) {
      engineer.look("joint-step-" + step);
      engineer.next();
    }
  }
}
