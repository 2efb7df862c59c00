// All that the command line uses of GitHub.
export { Api } from './api.js'
export { findRecordAt, MAX_COMMITS_TRIED } from './records.js'
