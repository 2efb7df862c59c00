// All that the command line uses of GitHub.
export { Api } from './api.js'
export { findRecordAt } from './records.js'
