package org.crecida.api;

import java.util.function.BiFunction;

/**
 * One row of the table of permissions: a service's method or a route, its rule, and how to try it.
 */
record Act(String name, Rule rule, BiFunction<Scene, Rule.Caller, Rule.Ending> attempt) {
  @Override
  public String toString() {
    return name + " is for " + rule;
  }
}
