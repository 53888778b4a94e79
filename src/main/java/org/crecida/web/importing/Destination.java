package org.crecida.web.importing;

import com.vaadin.flow.component.Component;
import org.crecida.formats.Reading;
import org.crecida.study.Study;
import org.crecida.web.frame.Addresses;

/** Where the series of a file go, with the fields that decide it. */
interface Destination {
  Component view();

  /** Shows a new reading of the same file, keeping what the user has typed. */
  void show(Reading reading);

  /** The study with the file's data in it, or a refusal; nothing is saved here. */
  Study into(Study study);

  /** The page to open once {@link #into} is saved. */
  String address(Addresses addresses, Study saved);
}
