import { setFlagsFromString } from 'node:v8'
import { runAction } from './github/run.js'

// Parsing thousands of sources leaves much garbage, and by default the heap may grow to four times what is in use.
setFlagsFromString('--heap-growing-percent=20')

void runAction()
