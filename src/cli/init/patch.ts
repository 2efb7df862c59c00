import { isDeepStrictEqual } from 'node:util'
import { isMap, isNode, isScalar, isSeq, type Node, parseDocument, stringify, type YAMLMap } from 'yaml'
import { applySplices, type Splice } from '../../util/range.js'
import type { JobEdit } from './job-edit.js'
import { parseYaml, type Step, type Workflow } from './workflow.js'

/** A step as lines of YAML, without indentation. */
export function formatStepLines(step: Step): string[] {
  const typedInputs = Object.entries(step.with ?? {}).map(([name, value]) => [
    name,
    /^\d+$/.test(String(value)) ? Number(value) : value,
  ])
  const typedStep = step.with ? { ...step, with: Object.fromEntries(typedInputs) as unknown } : step
  return stringify([typedStep], { lineWidth: 0 }).trimEnd().split('\n')
}

/** The workflow with a job's steps added and every other byte kept. Undefined where its layout does not allow that. */
export function patchWorkflow(text: string, plan: JobEdit): string | undefined {
  const document = parseDocument(text)
  const job = document.getIn(['jobs', plan.id], true)
  const steps = isMap(job) && !job.flow ? job.get('steps', true) : undefined
  if (!isMap(job) || !isSeq(steps) || steps.flow) return undefined
  const lines = new Lines(text)
  const result = applySplices(text, [
    ...planStepSplices(lines, steps.items as Node[], plan),
    ...planPermissionSplices(lines, job, plan.permissions),
  ])
  return changesOnlyWhatWasPlanned(result, text, plan) ? result : undefined
}

/** Whether the edit says what was planned and nothing else, whatever anchors and block texts the file has. */
function changesOnlyWhatWasPlanned(
  result: string,
  before: string,
  { id, first, last, capture, gate, permissions }: JobEdit,
): boolean {
  const [expectedWorkflow, actual] = [before, result].map(readWorkflow)
  const job = expectedWorkflow?.jobs?.[id]
  if (!job) return false
  const readBack = (step: Step): Step[] => parseDocument(formatStepLines(step).join('\n')).toJS() as Step[]
  job.steps = job.steps
    ?.toSpliced(last + 1, 0, ...(gate ? readBack(gate) : []))
    .toSpliced(first, 0, ...readBack(capture))
  if (permissions) job.permissions = permissions
  return isDeepStrictEqual(actual, expectedWorkflow)
}

/** A copy in which no two places share an object, as aliases do. Undefined if the text is not valid YAML. */
function readWorkflow(text: string): Workflow | undefined {
  try {
    return JSON.parse(JSON.stringify(parseYaml(text.endsWith('\n') ? text : `${text}\n`, ''))) as Workflow
  } catch {
    return undefined
  }
}

function planStepSplices(
  lines: Lines,
  steps: readonly Node[],
  { first, last, capture, gate }: JobEdit,
): Splice[] {
  const findDash = (step: Node | undefined): number => lines.findDashBefore(step?.range?.[0] ?? 0)
  const indent = lines.getIndentAt(findDash(steps[first]))
  const starts = steps.map((step) => lines.findStartWithComments(findDash(step)))
  const gap = starts
    .slice(1)
    .some((start) => /\n[ \t]*\r?\n$/.test(lines.text.slice(Math.max(0, start - 200), start)))
    ? ['']
    : []
  return [
    lines.planInsertion(starts[first] ?? 0, indent, [...formatStepLines(capture), ...gap]),
    ...(gate
      ? [lines.planInsertion(lines.findLineAfter(steps[last]), indent, [...gap, ...formatStepLines(gate)])]
      : []),
  ]
}

function planPermissionSplices(lines: Lines, job: YAMLMap, permissions: JobEdit['permissions']): Splice[] {
  if (!permissions) return []
  const findPair = (name: string): YAMLMap['items'][number] | undefined =>
    job.items.find(({ key }) => isScalar(key) && key.value === name)
  const getStart = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0)
  const formatEntries = (pairs: [string, string][]): string[] => pairs.map((entry) => entry.join(': '))
  const permissionEntries = Object.entries(permissions)
  const existingBlock = findPair('permissions')?.value
  if (!isNode(existingBlock)) {
    const steps = getStart(findPair('steps')?.key)
    return [
      lines.planInsertion(lines.findStartWithComments(steps), lines.getIndentAt(steps), [
        'permissions:',
        ...formatEntries(permissionEntries).map((line) => `  ${line}`),
      ]),
    ]
  }
  const planReplacement = (node: Node, text: string): Splice => ({
    start: getStart(node),
    end: node.range?.[1] ?? 0,
    text,
  })
  if (!isMap(existingBlock)) {
    return [planReplacement(existingBlock, `{ ${formatEntries(permissionEntries).join(', ')} }`)]
  }
  const raisedPermissions = permissionEntries.flatMap(([name, level]) => {
    const value = existingBlock.get(name, true)
    return value && value.value !== level ? [planReplacement(value, level)] : []
  })
  const addedEntries = formatEntries(permissionEntries.filter(([name]) => !existingBlock.has(name)))
  if (existingBlock.flow) {
    // Added straight after the brace, so that the entries and comments inside stay as they are.
    const start = getStart(existingBlock) + 1
    const text = addedEntries.map((entry) => ` ${entry},`).join('')
    return [
      ...raisedPermissions,
      { start, end: start, text: existingBlock.items.length > 0 ? text : text.replace(/,$/, ' ') },
    ]
  }
  return [
    ...raisedPermissions,
    lines.planInsertion(
      lines.findLineAfter(existingBlock),
      lines.getIndentAt(getStart(existingBlock)),
      addedEntries,
    ),
  ]
}

/** Finds the whole lines around a place in a text. */
class Lines {
  private readonly lineEnd: string

  constructor(readonly text: string) {
    this.lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n'
  }

  getIndentAt(position: number): string {
    return ' '.repeat(position - this.getStart(position))
  }

  /** The dash of the list item whose content starts here. */
  findDashBefore(position: number): number {
    for (let start = this.getStart(position); ; start = this.getStart(start - 1)) {
      const indent = /^ *(?=-\s)/.exec(this.text.slice(start, position))?.[0]
      if (indent !== undefined || start === 0) return start + (indent?.length ?? 0)
    }
  }

  /** A comment just above a line is about that line, unless it is indented further. */
  findStartWithComments(position: number): number {
    const isComment = new RegExp(`^ {0,${this.getIndentAt(position).length}}#`)
    let start = this.getStart(position)
    while (start > 0 && isComment.test(this.text.slice(this.getStart(start - 1), start))) {
      start = this.getStart(start - 1)
    }
    return start
  }

  /** The start of the line that follows a node's last value. */
  findLineAfter(node: unknown): number {
    if (isMap(node) && !node.flow) return this.findLineAfter(node.items.at(-1)?.value)
    if (isSeq(node) && !node.flow) return this.findLineAfter(node.items.at(-1))
    const end = this.text.slice(0, isNode(node) ? node.range?.[1] : 0).trimEnd().length
    return this.text.indexOf('\n', end) + 1 || this.text.length
  }

  planInsertion(start: number, indent: string, lines: readonly string[]): Splice {
    const isUnended = start > 0 && this.text[start - 1] !== '\n'
    const text = lines.map((line) => `${line && indent}${line}${this.lineEnd}`).join('')
    return { start, end: start, text: isUnended && text ? this.lineEnd + text : text }
  }

  private getStart(position: number): number {
    return position === 0 ? 0 : this.text.lastIndexOf('\n', position - 1) + 1
  }
}
