/** What the capture plugin writes for SpotBugs' defaults with a low threshold and one plugin. */
export const USUAL = {
  plugins: { 'acme.leaks': '1.2.0' },
  threshold: 3,
  maxRank: 20,
  effort: 'default',
  categories: [],
  adjustments: {},
  classVersion: 61,
  detectorsOff: [],
  detectorsOn: [],
}
const PATTERNS = {
  DumbMethods: ['DM_EXIT', 'DM_GC'],
  FindNullDeref: ['NP_NULL_ON_SOME_PATH'],
  Leaks: ['ACME_LEAK'],
}

/** The usual settings with some changes, and the detectors that SpotBugs then has. */
export function settingsWith(changes = {}) {
  const settings = { ...USUAL, ...changes }
  const detectors = Object.entries(PATTERNS)
    .filter(([name]) => name !== 'Leaks' || 'acme.leaks' in settings.plugins)
    .map(([name, patterns]) => ({ name, patterns, isOn: !settings.detectorsOff.includes(name) }))
  return { ...settings, detectors }
}
