import { matchesBugPattern } from '../../audit/annotation-use.js'
import type { KnownBugs } from '../../baseline/known-bugs.js'
import type { ChangeView } from '../../change/change-view.js'
import { placeAnnotation } from '../../change/placing.js'
import { Scope } from '../../change/scope.js'
import type { FilteredBug } from '../../filter/suppress.js'
import { findPrimary, findWhatHidInBuild, NONE, REPEAT_ROLE } from '../../report/bug.js'
import { findHostOfLambda } from '../../report/synthetic-names.js'
import type { Place } from '../../sources/bug-lines.js'
import type { Code } from '../../sources/code.js'
import type { ModuleBug } from '../../sources/locate.js'
import { holdsLine } from '../../sources/outline.js'
import { findRelatedLines } from '../../sources/related-lines.js'
import { findSuppressionsIn } from '../../sources/suppression-annotations.js'
import { groupBy } from '../../util/collections.js'
import { pluralize } from '../../util/text.js'
import { getBaseName } from '../../workspace/paths.js'
import { describeCover, type Finding } from '../finding.js'
import type { RemainingBugs } from './hide-generated.js'
import type { LocatedBugs } from './locate-bugs.js'
import type { Run } from './run.js'

export interface ScopedBugs {
  findings: Finding[]
  scope: Scope
}

/** Sets aside the bugs that the change does not touch, and gives every bug its final status. */
export async function applyScope(
  run: Run,
  located: LocatedBugs,
  { bugs, diffs, blocks }: RemainingBugs,
  known: KnownBugs,
): Promise<ScopedBugs> {
  const { options, log } = run
  const { sources } = located
  const views = await diffs.fetchViews()
  const trustsBuildBaseline = createBuildBaselineCheck(run, located, known, views)
  // A first run that cannot tell what changed records every bug, and so must not fail on any of them.
  const recordsAll =
    known.noRecord?.isFirstRun === true && views.some(({ diff }) => diff.incomplete !== undefined)

  // Without a record of the base, old bugs look new, so only the bugs in changed files count.
  const mode = known.noRecord && options.scope === 'all' ? 'changed-files' : options.scope
  const scope = new Scope(mode, mode === 'all' ? [] : views, sources.locator)
  const uncertainReasons: string[] = []

  const findings = bugs.map((filtered): Finding => {
    const { bug, source, module, filters, isNewlySuppressed, suppression } = filtered
    const commonFields = { bug, source, module, filters, isNewlySuppressed }
    if (suppression) return { status: 'suppressed', suppression, ...commonFields }

    const match = known.matches.get(filtered)
    if (match?.kind === 'covered') {
      return { status: 'baselined', coveredBy: describeCover(match.cover), ...commonFields }
    }
    if (findWhatHidInBuild(bug).includes('baseline') && trustsBuildBaseline(filtered)) {
      return { status: 'baselined', coveredBy: { kind: 'build' }, ...commonFields }
    }

    const repeatMatch = match?.kind === 'repeated' ? match : undefined
    const newLines = repeatMatch?.newLines ?? NONE
    const reason = !recordsAll && match?.kind !== 'not recorded' && scope.findReason(filtered, newLines)
    if (!reason) return { status: 'out-of-scope', ...commonFields }
    if (reason.kind === 'unknown') uncertainReasons.push(reason.why)

    const place = placeAnnotation(filtered, reason, newLines, diffs)
    const foundByUpgrade = known.upgradeBugs.get(filtered)
    return {
      status: 'surviving',
      blocking: foundByUpgrade === undefined && blocks(bug),
      foundByUpgrade,
      keptBecause: reason.why,
      whyLeft: repeatMatch?.whyOutgrown ?? explainWhyLeft(filtered, place.at, sources.code),
      repeat: repeatMatch && {
        coveredBy: describeCover(repeatMatch.cover),
        known: repeatMatch.known,
        total: repeatMatch.known + newLines.length,
      },
      relatedLines: findRelatedLines(filtered, place.at, sources),
      ...commonFields,
      ...place,
    }
  })

  for (const [why, { length }] of groupBy(uncertainReasons, String)) {
    log.warn(
      `Kept ${pluralize(length, 'bug')} in scope, because it is unknown whether their code changed: ${why}.`,
    )
  }
  return { findings, scope }
}

/** SpotBugs goes by the hash alone, and by the change's own version of the file. That must not overrule the gate's baseline. */
function createBuildBaselineCheck(
  { inputs, options }: Run,
  { analyses, sources }: LocatedBugs,
  known: KnownBugs,
  views: readonly ChangeView[],
): (bug: ModuleBug) => boolean {
  if (!known.hasBaseline) return () => true
  const changedPaths = options.baselineFrom === 'workspace' ? [] : views.flatMap((view) => view.changedPaths)
  const overruledNames = new Set([...inputs.baselines.names, ...changedPaths].map(getBaseName))
  const changedLines = new Scope('changed-lines', views, sources.locator)
  return (located) => {
    if (known.matches.get(located)?.kind === 'repeated') return false
    const { files } = analyses.modules.findOwner(located)
    if (files.some(({ kind, name }) => kind === 'baseline' && overruledNames.has(getBaseName(name)))) {
      return false
    }
    const mayHaveGainedRepeat =
      located.bug.lines.some(({ role }) => role === REPEAT_ROLE) &&
      changedLines.findReason(located)?.kind === 'changed'
    return !mayHaveGainedRepeat
  }
}

const FIELD_ANNOTATION =
  "An annotation on a field does not hide a bug in the field's initialiser, which belongs to a constructor or to the static initialiser. Move the code into an annotated method, or annotate the class."

/** Says why a bug is left although the reader may expect something to hide it. */
function explainWhyLeft(
  { bug, formerSuppression }: FilteredBug,
  at: Place | undefined,
  code: Code,
): string | undefined {
  if (formerSuppression) {
    const { filter, rule } = formerSuppression
    return rule
      ? `The code need not be new: this change removes or narrows the rule that hid this bug, at ${filter.file}:${rule.line} on the base branch.`
      : `The code need not be new: the base branch's ${filter.file} left this bug out, and this change's filters do not.`
  }

  const method = findPrimary(bug.methods)?.name ?? ''
  const isUseless = bug.type === 'US_USELESS_SUPPRESSION_ON_FIELD'
  if (!at || !(isUseless || (findHostOfLambda(method) ?? method).startsWith('<'))) return undefined
  const annotations = findSuppressionsIn(at.path, code).filter(
    ({ target }) =>
      target.kind === 'field' &&
      holdsLine(target, at.line) &&
      code.readOutline(at.path).listWords(target).includes('='),
  )
  return annotations.some((annotation) => isUseless || matchesBugPattern(annotation, bug))
    ? FIELD_ANNOTATION
    : undefined
}
