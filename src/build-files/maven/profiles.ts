import { unique } from '../../util/collections.js'
import type { Folder } from '../../workspace/folder.js'
import type { ProjectPath } from '../../workspace/paths.js'
import type { LocatedElement } from '../../xml/document.js'
import { resolveExpanded } from '../properties.js'
import { findChildren, findText } from '../xml-file.js'
import type { MavenFlags } from './flags.js'
import { Model } from './model.js'
import type { Layer, Pom } from './pom.js'
import type { Reactor } from './reactor.js'

/**
 * When a profile is active, from the least to the most certain. `on` and `off` follow from the checkout alone.
 * `optional` needs a flag, a property or a certain machine. `usual` holds for a plain `mvn` command, and `local` is
 * a usual profile that CI turns off.
 */
const ACTIVITIES = ['off', 'optional', 'local', 'usual', 'on'] as const
type Activity = (typeof ACTIVITIES)[number]

const USUALLY_ACTIVE: readonly Activity[] = ['on', 'usual', 'local']
const CI_VARIABLE = /^!?env\.(?:CI|GITHUB_\w+)$/
/** Such as `[11,)`. */
const OPEN_JDK_RANGE = /^[[(]\s*(\d+)[\d.]*\s*,\s*[)\]]$/

/** A module's effective POM under each set of profiles that matters. */
export interface Models {
  /** For a plain `mvn` on a developer's machine. */
  usual: Model
  inCi: Model
  /** With only the profiles that the checkout itself turns on. */
  bare: Model
  /** The usual model with one more profile. */
  optional: { profile: string; model: Model }[]
}

export function buildModels(reactor: Reactor, lineage: readonly Pom[]): Models {
  const withoutProfiles = new Model(
    reactor,
    lineage,
    lineage.map(({ outsideProfiles }) => outsideProfiles),
  )
  const { commandLine } = withoutProfiles
  const allProfiles = lineage.flatMap(({ profiles }) => profiles)
  const activities = new Map(
    allProfiles.map((layer) => [layer, decideActivity(layer, withoutProfiles, reactor)]),
  )

  const isOnByDefault = ({ element, profile = '' }: Layer): boolean =>
    findText(element, 'activation', 'activeByDefault') === 'true' &&
    !commandLine.profiles.includes(`!${profile}`)
  const createModel = (activeKinds: readonly Activity[], extraProfile?: string): Model => {
    const layers = lineage.flatMap(({ outsideProfiles, profiles }) => {
      const activeProfiles = profiles.filter(
        (layer) => layer.profile === extraProfile || activeKinds.includes(activities.get(layer) ?? 'off'),
      )
      return [
        outsideProfiles,
        ...(activeProfiles.length > 0 ? activeProfiles : profiles.filter(isOnByDefault)),
      ]
    })
    return new Model(reactor, lineage, layers)
  }

  const optionalProfiles = allProfiles
    .filter(
      (layer) =>
        activities.get(layer) === 'optional' &&
        (layer.managed ?? layer.declared ?? layer.properties.size > 0),
    )
    .map(({ profile = '' }) => profile)
  return {
    usual: createModel(USUALLY_ACTIVE),
    inCi: createModel(['on', 'usual']),
    bare: createModel(['on']),
    optional: unique(optionalProfiles).map((profile) => ({
      profile,
      model: createModel(USUALLY_ACTIVE, profile),
    })),
  }
}

function decideActivity(
  { element, declared, profile = '' }: Layer,
  model: Model,
  reactor: Reactor,
): Activity {
  const { profiles, properties } = model.commandLine
  if (profiles.includes(`!${profile}`)) return 'off'
  if (profiles.includes(profile)) return 'on'

  const bindsPlugin = findChildren(declared, 'executions').length > 0 && !model.isDeclared
  const conditions = findChildren(element, 'activation').filter(({ name }) => name !== 'activeByDefault')
  const activities = conditions.map((condition) => {
    if (condition.name === 'file') return checkFile(condition, model, reactor.files)
    if (condition.name === 'property') return checkProperty(condition, properties)
    return condition.name === 'jdk' ? checkJdk(condition, bindsPlugin) : 'optional'
  })
  // All conditions must hold, so the least certain one decides.
  return ACTIVITIES.find((activity) => activities.includes(activity)) ?? 'optional'
}

function checkFile(condition: LocatedElement, model: Model, files: Folder<ProjectPath>): Activity {
  const neededFile = findText(condition, 'exists')
  const path = resolveExpanded(
    model.pom.folder,
    model.expand(neededFile ?? findText(condition, 'missing') ?? ''),
  )
  if (path === undefined) return 'optional'
  return files.has(path) === (neededFile !== undefined) ? 'on' : 'off'
}

function checkProperty(condition: LocatedElement, properties: MavenFlags['properties']): Activity {
  const [name = '', value = ''] = [findText(condition, 'name'), findText(condition, 'value')]
  const isNegated = name.startsWith('!') || value.startsWith('!')
  const flag = properties.get(name.replace(/^!/, ''))
  if (flag) {
    const matches = value === '' || value.replace(/^!/, '') === flag.value
    return matches === isNegated ? 'off' : 'on'
  }
  if (!isNegated) return 'optional'
  return CI_VARIABLE.test(name) ? 'local' : 'usual'
}

function checkJdk(condition: LocatedElement, bindsPlugin: boolean): Activity {
  const [, lowestVersion] = OPEN_JDK_RANGE.exec(condition.text.trim()) ?? []
  if (lowestVersion === undefined) return 'optional'
  // SpotBugs needs Java 8 anyway. And if only this profile runs SpotBugs, then a report shows that it was active.
  return Number(lowestVersion) <= 8 || bindsPlugin ? 'usual' : 'optional'
}
