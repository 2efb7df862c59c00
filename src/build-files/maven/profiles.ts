import { resolveIn } from '../locations.js'
import { childAt, childrenAt, textAt } from '../xml-file.js'
import { Model } from './model.js'
import type { Layer, Pom } from './pom.js'
import type { Reactor } from './reactor.js'

/**
 * `on` and `off` follow from the checkout alone. `usual` holds for a plain command on a developer's machine,
 * and `local` is such a profile that CI turns off. `asked` needs a flag, a property or a certain machine.
 */
type Activity = 'on' | 'usual' | 'local' | 'asked' | 'off'

/** A module's effective POM under each set of profiles that matters. */
export interface Models {
  /** A plain `mvn` on a developer's machine. */
  usual: Model
  /** The model with the profiles that are active in CI. */
  inCi: Model
  /** Only the profiles that the checkout itself turns on. */
  bare: Model
  /** The usual one with one more profile. */
  asked: { profile: string; model: Model }[]
}

export function modelsOf(reactor: Reactor, lineage: readonly Pom[]): Models {
  const plain = new Model(
    reactor,
    lineage,
    lineage.map(({ outsideProfiles: layer }) => layer),
  )
  const { profiles: given } = reactor.commandLineIn(plain.top)
  const activities = new Map(
    lineage.flatMap(({ profiles }) =>
      profiles.map((layer) => [layer, activityOf(layer, plain, reactor, given)]),
    ),
  )
  const modelWith = (wanted: readonly Activity[], extra?: string): Model =>
    new Model(
      reactor,
      lineage,
      lineage.flatMap(({ outsideProfiles, profiles }) => {
        const active = profiles.filter(
          (layer) => layer.profile === extra || wanted.includes(activities.get(layer) ?? 'off'),
        )
        const isDefault = ({ element, profile = '' }: Layer): boolean =>
          textAt(element, 'activation', 'activeByDefault') === 'true' && !given.includes(`!${profile}`)
        return [outsideProfiles, ...(active.length > 0 ? active : profiles.filter(isDefault))]
      }),
    )
  const usual: Activity[] = ['on', 'usual', 'local']
  const asked = [...activities]
    .filter(
      ([layer, activity]) =>
        activity === 'asked' && (layer.managed ?? layer.declared ?? layer.properties.size > 0),
    )
    .map(([{ profile = '' }]) => profile)
  return {
    usual: modelWith(usual),
    inCi: modelWith(['on', 'usual']),
    bare: modelWith(['on']),
    asked: [...new Set(asked)].map((profile) => ({ profile, model: modelWith(usual, profile) })),
  }
}

function activityOf(
  { element, declared, profile = '' }: Layer,
  plain: Model,
  reactor: Reactor,
  given: readonly string[],
): Activity {
  if (given.includes(`!${profile}`)) return 'off'
  if (given.includes(profile)) return 'on'
  const activation = childAt(element, 'activation')
  const conditions = (activation?.children ?? []).flatMap((condition): Activity[] => {
    switch (condition.name) {
      case 'activeByDefault':
        return []
      case 'file': {
        const exists = textAt(condition, 'exists')
        const written = plain.expand(exists ?? textAt(condition, 'missing') ?? '')
        const path = written.includes('${') ? undefined : resolveIn(plain.pom.folder, written)
        if (path === undefined) return ['asked']
        return [reactor.files.has(path) === (exists !== undefined) ? 'on' : 'off']
      }
      case 'property': {
        const [name = '', value = ''] = [textAt(condition, 'name'), textAt(condition, 'value')]
        const set = reactor.commandLineIn(plain.top).properties.get(name.replace(/^!/, ''))?.value
        const isNegated = name.startsWith('!') || value.startsWith('!')
        if (set !== undefined) {
          return [(value === '' || value.replace(/^!/, '') === set) === isNegated ? 'off' : 'on']
        }
        if (!isNegated) return ['asked']
        return [/^!?env\.(?:CI|GITHUB_\w+)$/.test(name) ? 'local' : 'usual']
      }
      case 'jdk': {
        const [, least] = /^[[(]\s*(\d+)[\d.]*\s*,\s*[)\]]$/.exec(condition.text.trim()) ?? []
        // Any JDK that runs SpotBugs is in such a range. In a higher one is any on which the profile lets it run.
        const runsIt = childrenAt(declared, 'executions').length > 0 && !plain.isDeclared
        return [least !== undefined && (Number(least) <= 8 || runsIt) ? 'usual' : 'asked']
      }
      default:
        return ['asked']
    }
  })
  return (
    (['off', 'asked', 'local', 'usual', 'on'] as const).find((weakest) => conditions.includes(weakest)) ??
    'asked'
  )
}
