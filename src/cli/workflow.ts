export interface WorkflowPlan {
  /** The commands that write the reports, each with the folder to run it in. */
  builds: { command: string; folder: string }[]
  inputs: Record<string, string>
  branch: string
  java: number
}

/** Quoted unless it is plain in YAML. */
function scalar(text: string): string {
  return /^[\w./][\w./ =-]*(?::[\w./ =-]+)*$/.test(text) && !/: |^(?:true|false|null|[\d.]+)$/.test(text)
    ? text
    : JSON.stringify(text)
}

export function workflowText({ builds, inputs, branch, java }: WorkflowPlan): string {
  const given = Object.entries(inputs).map(([name, value]) => `          ${name}: ${scalar(value)}`)
  return [
    'name: SpotBugs',
    'on:',
    '  pull_request:',
    '  push:',
    `    branches: [${scalar(branch)}]`,
    'permissions:',
    '  contents: read',
    '  checks: write',
    '  pull-requests: read',
    'jobs:',
    '  spotbugs:',
    '    runs-on: ubuntu-latest',
    '    steps:',
    '      - uses: actions/checkout@v7',
    '      - uses: actions/setup-java@v5',
    `        with: { distribution: temurin, java-version: ${java} }`,
    ...builds.flatMap(({ command, folder }) => [
      `      - run: ${scalar(command)}`,
      ...(folder === '' ? [] : [`        working-directory: ${scalar(folder)}`]),
    ]),
    '      - uses: org/findbugs-filter@v1',
    ...(given.length > 0 ? ['        with:', ...given] : []),
    '',
  ].join('\n')
}
