import type { AnalysisRun } from '../../build-files/module.js'

/** The inputs with which the gate is at least as strict as each of these runs. */
export function chooseGateInputs(runs: readonly AnalysisRun[]): Record<string, string> {
  const failingRuns = runs.filter(({ failsOnBugs }) => failsOnBugs)
  // A build that never fails on bugs probably has old ones, so only new ones will block.
  if (failingRuns.length === 0) return { 'baseline-from': 'base-run' }

  const thresholds = failingRuns.map(({ threshold }) => threshold)
  if (!thresholds.includes('low')) {
    return { 'fail-confidence': thresholds.includes('medium') ? 'medium' : 'high' }
  }

  // Maven counts bugs of every confidence against its allowance, so max-bugs matches it only without a threshold.
  const allowedCount = Math.min(...failingRuns.map((run) => run.allowed))
  return allowedCount > 0 ? { 'max-bugs': String(allowedCount) } : {}
}
