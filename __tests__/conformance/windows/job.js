import { userInfo } from 'node:os'
import { join } from 'node:path'
import { Job, readStepValues } from '../../support/job.js'
import { inputEnvironment, ROOT, run } from '../../support/process.js'
import { Project } from '../../support/project.js'
import { JAVA_HOME, NODE, WINE_ENVIRONMENT } from './install.js'

/** Wine shows the whole file system as drive Z. */
export const toWindowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`

export const WINDOWS_HOME = join(WINE_ENVIRONMENT.WINEPREFIX, 'drive_c/users', userInfo().username)

/** A job on a Windows runner: every step runs in Wine's cmd, with the Windows builds of Node and Java. */
export class WindowsJob extends Job {
  constructor(project, mavenHome, tempName = 'runner temp') {
    super(project)
    this.scratch = new Project({ [`${tempName}/.keep`]: '' })
    this.env = {
      ...WINE_ENVIRONMENT,
      WINEPATH: toWindowsPath(join(mavenHome, 'bin')),
      JAVA_HOME: toWindowsPath(JAVA_HOME),
      NODE: toWindowsPath(NODE),
      RUNNER_TEMP: toWindowsPath(this.scratch.path(tempName)),
      MAVEN_ARGS: `-B -o -Dmaven.repo.local=${toWindowsPath(join(userInfo().homedir, '.m2/repository'))}`,
    }
  }

  /** Runs the lines of one `shell: cmd` step. Node cannot write to a Linux pipe, so the log goes through a file. */
  async runInCmd(lines, env) {
    const [step, log] = ['step.cmd', 'log'].map((name) => toWindowsPath(this.scratch.path(name)))
    this.scratch.write({
      'step.cmd': ['@echo off', ...lines, 'exit /b %ERRORLEVEL%'].join('\r\n'),
      // Wine's `call` would turn every failing exit code into 1.
      'start.cmd': `@cmd /c ${step} >${log} 2>&1 <nul\r\n@exit %ERRORLEVEL%`,
    })
    const { code } = await run('wine', ['cmd', '/c', toWindowsPath(this.scratch.path('start.cmd'))], {
      cwd: this.project.root,
      env: { ...this.env, ...env },
    })
    return { code, log: this.scratch.read('log') }
  }

  async step(script, env) {
    const files = ['GITHUB_ENV', 'GITHUB_STATE', 'GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY']
    this.scratch.write(Object.fromEntries(files.map((name) => [name, ''])))
    const result = await this.runInCmd([`"%NODE%" "${toWindowsPath(join(ROOT, script))}"`], {
      ...Object.fromEntries(files.map((name) => [name, toWindowsPath(this.scratch.path(name))])),
      ...env,
    })
    const readValues = (name) => readStepValues(this.scratch.read(name).replaceAll('\r\n', '\n'))
    Object.assign(this.env, readValues('GITHUB_ENV'))
    return { ...result, state: readValues('GITHUB_STATE'), outputs: readValues('GITHUB_OUTPUT') }
  }

  /** The gate annotates in its log, because it cannot reach a loopback GitHub from Wine. */
  async gate(inputs) {
    const result = await this.step('dist/index.js', {
      ...inputEnvironment({ annotate: 'log', token: '', ...inputs }),
      GITHUB_WORKSPACE: toWindowsPath(this.project.root),
    })
    const annotations = result.log.matchAll(/^::\w+ title=.*?,file=(.*?),line=(\d+)/gm)
    return { ...result, places: Array.from(annotations, ([, file, line]) => `${file}:${line}`) }
  }

  cli(args) {
    return this.runInCmd([`"%NODE%" "${toWindowsPath(join(ROOT, 'dist/cli/index.js'))}" ${args}`])
  }
}
