"""Times pyAgrum's LazyPropagation on one thread. Prints CPU seconds, then a check value."""

import csv
import statistics
import sys
import time

import pyagrum as gum


def posteriors(network, evidence, repeats):
    """All posteriors, on a new engine each time. The check value sums the first states'."""
    bn = gum.loadBN(network)
    with open(evidence, newline="") as rows:
        # By number, since pyAgrum could take a state named "5" for the sixth one.
        findings = {
            row["node"]: list(bn.variable(row["node"]).labels()).index(row["state"])
            for row in csv.DictReader(rows)
        }
    seconds = []
    for _ in range(int(repeats)):
        start = time.process_time()
        engine = gum.LazyPropagation(bn)
        engine.setNumberOfThreads(1)
        engine.setEvidence(findings)
        engine.makeInference()
        marginals = [engine.posterior(node) for node in bn.nodes()]
        seconds.append(time.process_time() - start)
        check = sum(marginal.tolist()[0] for marginal in marginals)
    return statistics.median(seconds), check


def slices(network, *targets):
    """One inference for each target of an unrolled network. The check value is the last one's."""
    bn = gum.loadBN(network)
    start = time.process_time()
    for target in targets:
        engine = gum.LazyPropagation(bn)
        engine.setNumberOfThreads(1)
        engine.addTarget(target)
        engine.makeInference()
        check = engine.posterior(target).tolist()[0]
    return time.process_time() - start, check


gum.setNumberOfThreads(1)
task = {"posteriors": posteriors, "slices": slices}[sys.argv[1]]
print(*task(*sys.argv[2:]))
