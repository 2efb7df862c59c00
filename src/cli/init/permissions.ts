import { listEvents, type JobInFile } from './workflow.js'

const NEEDED = { contents: 'read', checks: 'write', 'pull-requests': 'read' }
const NEEDED_AS_YAML = 'permissions: { contents: read, checks: write, pull-requests: read }'
/** What `read-all` stands for. */
const READABLE =
  'actions attestations checks contents deployments discussions issues models packages pages pull-requests repository-projects security-events statuses'

/** `permissions` is the job's whole new block. `advice` is for a block that only the user can add safely. */
export function planPermissions({ workflow, job }: JobInFile): {
  permissions?: Record<string, string>
  advice?: string
} {
  const givenPermissions = job.permissions ?? workflow.permissions
  if (givenPermissions === 'write-all') return {}
  const currentPermissions =
    typeof givenPermissions === 'string'
      ? Object.fromEntries(READABLE.split(' ').map((name) => [name, 'read']))
      : (givenPermissions ?? {})
  const missingPermissions = Object.entries(NEEDED).filter(
    ([name, level]) => currentPermissions[name] !== 'write' && currentPermissions[name] !== level,
  )
  if (missingPermissions.length === 0) return {}

  if (listEvents(workflow).includes('workflow_call')) {
    return { advice: `To post a check, this job and each job that calls it need ${NEEDED_AS_YAML}` }
  }
  if (givenPermissions === undefined) {
    return {
      advice: `The job has the repository's default permissions, and a new block would take some away. If the defaults are read-only, add ${NEEDED_AS_YAML}, and whatever the other steps need.`,
    }
  }
  // A block sets every permission that it does not name to none, so the job keeps all that it had.
  return { permissions: { ...currentPermissions, ...Object.fromEntries(missingPermissions) } }
}
