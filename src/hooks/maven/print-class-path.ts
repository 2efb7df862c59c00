import { buildExtensionClassPath } from './class-path.js'

// Maven's startup script runs this. The shell script passes our extension, and then Maven's own arguments.
const [extension = '', ...args] = process.argv.slice(2)
process.stdout.write(buildExtensionClassPath(extension, args, process.env, process.cwd()))
