// Runs actionlint on our workflows and on each one in the docs. Usage: node lint-workflows.js ACTIONLINT
import { execFileSync } from 'node:child_process'
import { ACTION_NAME, WORKFLOWS } from '../__tests__/support/recipes.js'

const actionlint = (args, input) =>
  execFileSync(process.argv[2], args, { input, stdio: ['pipe', 'inherit', 'inherit'] })

actionlint([])
for (const { heading, yaml } of WORKFLOWS) {
  console.log(`actionlint: ${heading}`)
  // As a local action, its inputs are checked against action.yml. actionlint finds it from the file's folder.
  actionlint(
    ['-stdin-filename', '.github/workflows/ci.yml', '-'],
    yaml.replaceAll(ACTION_NAME, './').replace(/org\/findbugs-filter\/(\w+)@v1/g, './$1'),
  )
}
