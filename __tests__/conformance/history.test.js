import { expect, test } from 'vitest'
import { History, pathOf, sourceOf } from '../support/history.js'
import { seeded } from '../support/random.js'

const EVENTS = Number(process.env.EVENTS ?? 500)
const CLASSES = ['Cart', 'Till', 'Order', 'Stock', 'Price', 'Route']
const METHODS = ['load', 'save', 'send']

test(
  `over ${EVENTS} events, no new bug is a success and no untouched old one blocks`,
  { timeout: 1_800_000 },
  async () => {
    const { pick, below } = seeded(process.env.SEED ?? 'history')
    const written = (name, has) => ({
      [pathOf(name)]: sourceOf(
        name,
        Object.fromEntries(METHODS.map((methodName) => [methodName, has(methodName)])),
      ),
    })
    const history = await History.start(
      Object.assign({}, ...CLASSES.map((name) => written(name, () => below(2) === 0))),
    )
    await history.push('main', history.first)
    const idsAt = (sha) => history.bugsAt(sha).flatMap(({ method, id }) => (method ? id : []))
    const tip = (branch) => history.git('rev-parse', branch)
    /** A commit that fixes or brings one bug. */
    const change = (branch, from) => {
      const [name, method, known] = [pick(CLASSES), pick(METHODS), idsAt(tip(from))]
      return history.commit(
        branch,
        written(name, (methodName) => known.includes(`${name}.${methodName}`) !== (methodName === method)),
        from,
      )
    }
    const recordedCommits = new Set([history.first])
    const tally = { events: 0, cancelled: 0, success: 0, neutral: 0, failure: 0 }

    const holds = async (kind, base, run) => {
      const { conclusion, blocked } = await run()
      const [old, touched] = [idsAt(base), history.git('diff', '--name-only', base, 'HEAD')]
      const added = idsAt(tip('HEAD')).filter((id) => !old.includes(id))
      const where = `event ${tally.events++}, ${kind}`
      if (conclusion === 'success') expect(added, where).toEqual([])
      expect(
        blocked.filter((id) => !touched.includes(`/${id.split('.')[0]}.java`)),
        where,
      ).toEqual([])
      tally[conclusion]++
    }
    const land = async (branch, sha) => {
      const before = tip(branch)
      history.git('checkout', '-q', '-B', branch, sha)
      if (below(4) > 0) {
        recordedCommits.add(sha)
        return holds(`push to ${branch}`, before, () => history.push(branch, sha, before))
      }
      tally.events++
      tally.cancelled++
    }
    const pullInto = async (branch, squashes) => {
      const head = change('topic', branch)
      if (below(2) === 0) await holds('new branch', tip(branch), () => history.push('topic', head))
      if (below(2) === 0) await land(branch, change('other', branch))
      await holds(`pull request into ${branch}`, tip(branch), () => history.pullRequest(branch, head))
      const merged = history.merge(branch, head)
      await land(
        branch,
        squashes ? history.git('commit-tree', '-p', branch, '-m', 'Squash', `${merged}^{tree}`) : merged,
      )
    }
    const kinds = [
      () => pullInto('main', false),
      () => pullInto('main', true),
      async () => {
        history.git('checkout', '-q', '-B', 'release', 'main')
        await holds('pull request into a new branch', tip('release'), () =>
          history.pullRequest('release', change('topic', 'release')),
        )
      },
      async () => {
        await land('main', change('other', 'main'))
        const revert = history.git('commit-tree', '-p', 'main', '-m', 'Revert', 'main~1^{tree}')
        await holds('revert', tip('main'), () => history.pullRequest('main', revert))
      },
      async () => {
        const ahead = history.merge('main', change('topic', 'main'))
        const group = history.merge(ahead, change('other', 'main'))
        await holds('queue', tip('main'), () => history.mergeGroup(ahead, group))
        await land('main', group)
      },
      () => {
        // No run may use the record of its own commit, so a tag is compared with the record before that.
        const earlierCommits = history.git('rev-list', '--first-parent', '--skip=1', 'main').split('\n')
        const base = earlierCommits.find((sha) => recordedCommits.has(sha))
        return base && holds('tag', base, () => history.push('refs/tags/v1', tip('main')))
      },
    ]
    while (tally.events < EVENTS) await pick(kinds)()
    console.log('History:', tally)
    expect(Math.min(tally.success, tally.neutral, tally.failure, tally.cancelled)).toBeGreaterThan(
      EVENTS / 50,
    )
  },
)
