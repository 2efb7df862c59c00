// The script of the page that `output-html` writes. It runs in a browser.
import { createBugsView } from './bugs.js'
import { create, DATA, linkToView } from './dom.js'
import { createOverview } from './overview.js'
import { createSuppressionsView } from './suppressions.js'

const VIEWS = new Map([
  ['overview', createOverview],
  ['bugs', createBugsView],
  ['suppressions', createSuppressionsView],
])
const tabs = new Map(Array.from(VIEWS.keys(), (view) => [view, linkToView({ view }, view)]))
const main = create('main', { tabIndex: -1 })

function showView(): void {
  const choice = new URLSearchParams(location.hash.slice(1))
  const current = choice.get('view') ?? 'overview'
  for (const [view, tab] of tabs) tab.ariaCurrent = view === current ? 'page' : null
  main.replaceChildren((VIEWS.get(current) ?? createOverview)(choice))
}

document.title = `SpotBugs: ${DATA.headline}`
document.body.append(
  create(
    'header',
    {},
    create('small', {}, 'SpotBugs report'),
    create('h1', { className: DATA.conclusion }, DATA.headline),
    create('nav', {}, ...tabs.values()),
  ),
  main,
)
showView()
addEventListener('hashchange', () => {
  showView()
  // The link that was followed may be gone, so the keyboard goes on from the top of the new view.
  main.focus({ preventScroll: true })
  scrollTo(0, 0)
})
