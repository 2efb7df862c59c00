// All that the command line uses of GitHub.
export { Api } from './api.js'
export { findNearestRecord } from './records.js'
