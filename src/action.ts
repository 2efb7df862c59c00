import { setFlagsFromString } from 'node:v8'
import { runAction } from './github/run.js'

// Parsing thousands of sources leaves much short-lived garbage. V8 would answer by growing its young generation
// to 64 times its first size, and the rest of the heap to four times what is in use.
setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=40')

void runAction()
