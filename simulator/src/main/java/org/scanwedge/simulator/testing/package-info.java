/** Tests an application without a scanner: see {@link org.scanwedge.simulator.testing.TestBench}. */
package org.scanwedge.simulator.testing;
