package org.crecida.web.wizard.field;

/** A field that can keep the user from leaving its step. */
public interface CheckedField {

  /** Shows what is wrong with the value, and says whether nothing is. */
  boolean check();
}
