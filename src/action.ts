import { runAction } from './github/run.js'

void runAction()
