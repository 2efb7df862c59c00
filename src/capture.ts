import { runHookStep } from './github/hook-step.js'

runHookStep(() => 'capture')
