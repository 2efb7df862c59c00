import { extensionClassPath } from './class-path.js'

// Maven's start-up script runs this, with our extension and then its own arguments.
const [extension = '', ...args] = process.argv.slice(2)
process.stdout.write(extensionClassPath(extension, args, process.env, process.cwd()))
