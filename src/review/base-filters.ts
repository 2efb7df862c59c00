import { InputError, messageOf } from '../util/errors.js'
import type { Filter } from '../filter/clause.js'
import { isConventionalExcludeFile, moduleOfFilter } from '../build/conventional-filters.js'
import { parseFilter } from '../filter/parse.js'
import type { Inputs } from './inputs.js'
import type { Log } from '../util/log.js'
import type { Options } from './options.js'
import { bufferSource } from '../xml/source.js'
import type { Change } from '../change/change.js'

/** The filters as the base branch has them. Undefined when there is no base, or no need to compare. */
export async function loadBaseFilters(
  inputs: Inputs,
  options: Options,
  change: Change,
  log: Log,
): Promise<Filter[] | undefined> {
  const gatesByBase = options.filterFrom === 'base'
  if (!change.readBase) {
    if (gatesByBase) {
      log.info('There is no base branch to take filters from, so those in the workspace apply.')
    }
    return undefined
  }
  if (inputs.filters.length === 0 && !gatesByBase) return undefined
  try {
    return await fetchFilters(inputs, options, change, change.readBase)
  } catch (error) {
    const cause = `The base branch's filters could not be read: ${messageOf(error).replace(/\.$/, '')}.`
    if (gatesByBase) {
      throw new InputError(
        {},
        cause,
        'filter-from: base needs them; check the "contents: read" permission and run again.',
      )
    }
    log.warn(`${cause} Changes to them were not reviewed, and newly-suppressed is 0.`)
    return undefined
  }
}

async function fetchFilters(
  { filters, repository, reports }: Inputs,
  options: Options,
  change: Change,
  readBase: NonNullable<Change['readBase']>,
): Promise<Filter[] | undefined> {
  const gatesByBase = options.filterFrom === 'base'
  const discovering = options.excludeFilters === 'discover'
  const diff = await change.diff()
  const reportNames = reports.map(({ name }) => name)
  const atBase = async (path: string, mode: Filter['mode'], module: string): Promise<Filter[]> => {
    const bytes = await readBase(path)
    return bytes ? [parseFilter(bufferSource(bytes, repository.nameOf(path), 'filter'), mode, module)] : []
  }

  const found: Filter[] = []
  for (const filter of filters) {
    const path = repository.pathOf(filter.file)
    const changed = path === undefined ? undefined : diff.files.get(path)
    if (path === undefined || !(changed || gatesByBase || diff.incomplete)) {
      found.push(filter)
    } else if (discovering && filter.mode === 'exclude' && changed?.previousPath !== undefined) {
      // Where a discovered file lies decides what it applies to, so a moved one is found by its old name below.
      continue
    } else {
      found.push(...(await atBase(changed?.previousPath ?? path, filter.mode, filter.module)))
    }
  }
  for (const [path, { removed, previousPath }] of discovering ? diff.files : []) {
    const gone = removed ? path : previousPath
    if (gone === undefined || !isConventionalExcludeFile(gone)) continue
    found.push(
      ...(await atBase(gone, 'exclude', moduleOfFilter(repository.nameOf(gone), repository, reportNames))),
    )
  }
  const isUnchanged =
    found.length === filters.length && found.every((filter, index) => filter === filters[index])
  return isUnchanged ? undefined : found
}
