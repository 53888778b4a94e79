package org.crecida.analysis;

import java.util.List;
import java.util.Map;
import org.crecida.analysis.setting.Setting;
import org.crecida.result.Result;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** Another analysis of the study, which can be run again with other values of some settings. */
public interface Varied {
  /** The analysis's name. */
  String label();

  /** The settings that are varied, in the order asked for. */
  List<Setting<?>> settings();

  /** The analysis as it stands. */
  Variant base();

  /**
   * Runs it with these values, by their settings' keys; a varied setting that has none takes its
   * default. What was judged of one record is not carried to another.
   *
   * @throws org.crecida.text.Refusal for a value that its setting does not take or that names
   *     nothing. A refusal of the run itself is in the variant
   */
  Variant with(Map<String, Object> values, Progress progress);

  /**
   * One run of the analysis.
   *
   * @param values those of the varied settings as checked plain data, defaults included
   * @param words the same in words, one for each setting
   * @param result null if it was refused; each of its warnings has its weight
   * @param leftBehind a sentence for each setting of the base that it does not share
   */
  record Variant(
      Map<String, Object> values,
      List<Text> words,
      @Nullable Result result,
      @Nullable Text refusal,
      List<Text> leftBehind) {}
}
