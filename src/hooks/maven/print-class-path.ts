import { buildExtensionClassPath } from './class-path.js'

// Maven's startup script runs this. The shell script passes our extension, and then Maven's own arguments.
const [extension = '', ...args] = process.argv.slice(2)
const { env } = process
if (extension !== '--batch') {
  process.stdout.write(buildExtensionClassPath(extension, args, env, process.cwd()))
} else if (!/findbugs-filter[^"]*maven-extension\.jar/.test(env.MAVEN_OPTS ?? '')) {
  // The batch file appends our extension itself, and does so once for each shell.
  process.stdout.write(`-Dmaven.ext.class.path=${buildExtensionClassPath('', [], env, process.cwd())}`)
}
