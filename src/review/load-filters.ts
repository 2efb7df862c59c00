import type { Change } from '../change/change.js'
import type { Log } from '../util/log.js'
import { type FilterGround, planAt, workspacePlan } from './filter-plan.js'
import { fromBase } from './other-version.js'
import type { Plans } from './suppress.js'

/** The filters of the change and of its base branches. */
export async function loadPlans(
  ground: FilterGround,
  change: Change,
  gatesByBase: boolean,
  log: Log,
): Promise<Plans> {
  const own = workspacePlan(ground)
  const branches = change.bases.flatMap((base) => (base.branch ? [{ base, branch: base.branch }] : []))
  if (gatesByBase && branches.length === 0) {
    log.info('There is no base branch to take filters from, so those in the workspace apply.')
  }
  if (branches.length === 0 || (own.all.length === 0 && !gatesByBase)) {
    return { now: own, before: [], gatesByBase: false }
  }

  const wording = { what: 'filters', input: 'filter-from', output: 'newly-suppressed' }
  const before = await fromBase(
    async () => {
      const plans = []
      for (const { base, branch } of branches) {
        const read = gatesByBase ? branch.tip : branch.start
        plans.push(await planAt(ground, own, { read, diff: await base.diff(), readsAll: gatesByBase }))
      }
      return plans
    },
    { ...wording, gates: gatesByBase },
    log,
  )
  // The head's filters can be reviewed without a checkout, but only where they do not gate.
  const read = gatesByBase ? change.remoteHead?.read : undefined
  const now = read
    ? await planAt(ground, own, { read, diff: await change.bases[0].diff(), readsAll: false })
    : own
  return { now, before: before ?? [], gatesByBase }
}
