/** Internal. Discrete Bayesian networks: the model, evidence, exact inference and learning. */
@NullMarked
package org.hyrounds.network;

import org.jspecify.annotations.NullMarked;
