package org.crecida.hydrology.routing;

/** What a reservoir or a reach makes of a flood, at even steps from hour 0. */
public interface Passage {
  double outflow(int step);

  double storage(int step);

  double maxOutflow();

  /** The earliest hour of the greatest outflow or, in a reservoir, of the highest level. */
  double hourOfMax();

  /** The area under the outflow, over the computation's own steps, in units of storage. */
  double outflowVolume();
}
