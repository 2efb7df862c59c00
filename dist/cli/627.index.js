export const id = 627;
export const ids = [627];
export const modules = {

/***/ 5627:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Api: () => (/* reexport */ Api),
  findNearestRecord: () => (/* reexport */ findNearestRecord)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: ./.cache/compiled/src/util/errors.js
var errors = __webpack_require__(9789);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __webpack_require__(4942);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(4371);
// EXTERNAL MODULE: ./.cache/compiled/src/util/collections.js
var collections = __webpack_require__(7037);
;// CONCATENATED MODULE: ./.cache/compiled/src/github/transport.js




/** A repository that was renamed answers with a redirect. */
const MAX_REDIRECTS = 5;
/**
 * What Octokit sends its requests with, through the runner's proxy. `fetch` keeps each body until the next full
 * garbage collection, which for thousands of annotations costs more memory than their report.
 */
function createTransport(apiUrl) {
    const getDispatcher = (0,collections/* lazy */.RZ)(() => {
        const proxy = new lib/* HttpClient */.Qq().getAgentDispatcher(apiUrl);
        return (proxy ?? (0,undici.getGlobalDispatcher)()).compose(undici.interceptors.redirect({ maxRedirections: MAX_REDIRECTS }));
    });
    return async (url, { method, headers, body, signal }) => {
        const reply = await (0,undici.request)(url, {
            method,
            headers: { ...headers, 'accept-encoding': 'gzip' },
            body: body ?? null,
            signal,
            dispatcher: getDispatcher(),
        });
        const readBody = async () => {
            const bytes = Buffer.from(await reply.body.arrayBuffer());
            return reply.headers['content-encoding'] === 'gzip' ? (0,external_node_zlib_.gunzipSync)(bytes) : bytes;
        };
        return {
            url,
            status: reply.statusCode,
            headers: new Map(Object.entries(reply.headers).map(([name, value]) => [name, String(value)])),
            text: async () => (await readBody()).toString(),
            arrayBuffer: async () => Uint8Array.from(await readBody()).buffer,
        };
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/api.js




const ATTEMPTS = 4;
const FIRST_BACKOFF_MS = Number(process.env.FINDBUGS_FILTER_BACKOFF_MS) || 1000;
const TIMEOUT_MS = Number(process.env.FINDBUGS_FILTER_TIMEOUT_MS) || 20_000;
const UNSTATED_RATE_LIMIT_WAIT_MS = 60_000;
const MAX_RATE_LIMIT_WAIT_MS = 180_000;
const PAGE_SIZE = 100;
class api_ApiError extends Error {
    kind;
    waitMs;
    status;
    constructor(
    /** `unclear`: it may or may not have been carried out. The other kinds were not. */
    kind, message, waitMs = 0, status) {
        super(message);
        this.kind = kind;
        this.waitMs = waitMs;
        this.status = status;
    }
}
/** A large body, as parameters. Octokit's own serialiser takes several times as long. */
function api_toJsonBody(body) {
    return { data: JSON.stringify(body), headers: { 'content-type': 'application/json; charset=utf-8' } };
}
const api_isApiError = (error, kind) => error instanceof api_ApiError && error.kind === kind;
/** The REST API of one repository, with bounded retries. It honours GITHUB_API_URL and the runner's proxy. */
class Api {
    slug;
    log;
    octokit;
    rateLimitWaitLeft = MAX_RATE_LIMIT_WAIT_MS;
    lastingRateLimit;
    constructor(token, slug, log) {
        this.slug = slug;
        this.log = log;
        const options = { baseUrl: github/* context */._.apiUrl, request: { fetch: createTransport(github/* context */._.apiUrl) } };
        this.octokit = token === undefined || slug === '' ? undefined : (0,github/* getOctokit */.Q)(token, options);
    }
    /**
     * Sends a request until it is answered. After an unclear failure, `findEffect` is asked first: if it finds
     * the request's effect, that is the answer and nothing is sent again.
     */
    async request(route, parameters = {}, findEffect) {
        for (let attempt = 1;; attempt++) {
            if (this.lastingRateLimit)
                throw this.lastingRateLimit;
            try {
                return await this.send(route, parameters);
            }
            catch (thrown) {
                const error = classify(thrown);
                this.log.debug(`The request failed: ${error.message}`);
                const isLast = attempt === ATTEMPTS;
                if (error.kind !== 'unclear' && error.kind !== 'rate-limited')
                    throw error;
                if (error.waitMs > this.rateLimitWaitLeft || (isLast && error.kind === 'rate-limited')) {
                    throw (this.lastingRateLimit = error);
                }
                if (!isLast)
                    await this.backOff(error, attempt);
                const arrivedResult = error.kind === 'unclear' ? await findEffect?.() : undefined;
                if (arrivedResult !== undefined)
                    return arrivedResult;
                if (isLast)
                    throw error;
            }
        }
    }
    /** Every page of a list, up to `limit` items. */
    async list(route, parameters, limit, key) {
        const items = [];
        for (let page = 1; items.length < limit; page++) {
            const reply = await this.request(route, {
                ...parameters,
                per_page: PAGE_SIZE,
                page,
            });
            const pageItems = Array.isArray(reply) ? reply : reply[key ?? ''];
            if (!pageItems)
                throw new api_ApiError('rejected', 'the reply is not a list');
            items.push(...pageItems);
            if (pageItems.length < PAGE_SIZE)
                break;
        }
        return items;
    }
    async send(route, parameters) {
        if (!this.octokit)
            throw new api_ApiError('forbidden', 'there is no token');
        // A timer that outlived its request would keep the body in memory.
        const stop = new AbortController();
        const timer = setTimeout(() => stop.abort(new Error(`no answer in ${TIMEOUT_MS / 1000} s`)), TIMEOUT_MS);
        const request = route.replace('{repository}', this.slug);
        const { method, url } = this.octokit.request.endpoint(request, { ...parameters, data: undefined });
        this.log.debug(`${method} ${url}`);
        const { data } = (await this.octokit
            .request(request, { ...parameters, request: { signal: stop.signal } })
            .finally(() => clearTimeout(timer)));
        // Octokit hands over a reply that broke off half way as text.
        if (typeof data !== 'object' || data === null || data instanceof ArrayBuffer) {
            throw new api_ApiError('unclear', 'the reply was cut short');
        }
        return data;
    }
    async backOff(error, attempt) {
        const waitMs = Math.max(error.waitMs, FIRST_BACKOFF_MS * 2 ** (attempt - 1));
        this.rateLimitWaitLeft -= error.waitMs;
        this.log.info(`A request to GitHub failed (${error.message}). Trying again in ${Math.ceil(waitMs / 1000)} s.`);
        await (0,promises_.setTimeout)(waitMs);
    }
}
function classify(error) {
    if (error instanceof api_ApiError)
        return error;
    const { response } = error;
    const reason = (0,errors/* getErrorMessage */.u1)(error)
        .replace(/ - https?:\S+$/, '')
        .slice(0, 200);
    if (!response)
        return new api_ApiError('unclear', reason);
    const { status, headers } = response;
    const message = `HTTP ${status}${reason && `: ${reason}`}`;
    const isExhausted = headers['x-ratelimit-remaining'] === '0';
    const retryAfter = parseRetryAfter(headers['retry-after']);
    const isRateLimit = status === 429 ||
        (status === 403 && (isExhausted || retryAfter !== undefined || /rate limit|abuse/i.test(reason)));
    if (isRateLimit && !/not accessible/i.test(reason)) {
        // The runner's clock may differ from GitHub's.
        const now = Date.parse(headers.date ?? '') || Date.now();
        const untilReset = isExhausted ? Number(headers['x-ratelimit-reset']) * 1000 - now : NaN;
        return new api_ApiError('rate-limited', message, retryAfter ?? (Number.isNaN(untilReset) ? UNSTATED_RATE_LIMIT_WAIT_MS : Math.max(0, untilReset)));
    }
    if (status >= 500 || status === 408)
        return new api_ApiError('unclear', message, retryAfter);
    if (status === 401 || status === 403)
        return new api_ApiError('forbidden', message, 0, status);
    return new api_ApiError(status === 404 ? 'not-found' : 'rejected', message, 0, status);
}
/** `retry-after` is a number of seconds or a date. */
function parseRetryAfter(header) {
    const waitMs = /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - Date.now();
    return Number.isNaN(waitMs) ? undefined : Math.max(0, waitMs);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.cache/compiled/src/change/change.js
var change = __webpack_require__(8390);
// EXTERNAL MODULE: ./.cache/compiled/src/util/log.js
var log = __webpack_require__(2310);
;// CONCATENATED MODULE: ./.cache/compiled/src/github/check-run.js





const BATCH_SIZE = 50;
const ROUTE = '/repos/{repository}/check-runs/{check_run_id}';
function listCheckRuns(api, sha, name) {
    const query = { ref: sha, check_name: name, filter: 'all' };
    return api.list('GET /repos/{repository}/commits/{ref}/check-runs', query, 1000, 'check_runs');
}
/** One new check run. It stays in progress until it is concluded. */
class CheckRun {
    api;
    id;
    url;
    /** How many annotations are known to have arrived. */
    posted = 0;
    isConcluding = false;
    constructor(api, id, url) {
        this.api = api;
        this.id = id;
        this.url = url;
    }
    static async create(api, name, sha) {
        // Lets us find the run again if the reply is lost.
        const externalId = `findbugs-filter-${randomUUID()}`;
        const { id, html_url } = await api.request('POST /repos/{repository}/check-runs', { name, head_sha: sha, status: 'in_progress', external_id: externalId }, async () => (await listCheckRuns(api, sha, name)).find((run) => run.external_id === externalId));
        return new CheckRun(api, id, html_url ?? '');
    }
    async annotate(annotations, writer, title, log) {
        const progress = createProgressReporter(log);
        const writeBatch = (start) => {
            const batch = annotations
                .slice(start, start + BATCH_SIZE)
                .map((pending) => toRequest(writer.write(pending)));
            return toJsonBody({
                output: {
                    title: shorten(title, 255),
                    summary: 'The annotations are being posted.',
                    annotations: batch,
                },
            });
        };
        const writeBatchMeanwhile = async (start) => {
            // A request needs two turns of the event loop to leave. The next batch is then written while GitHub answers.
            await setImmediate();
            await setImmediate();
            return writeBatch(start);
        };
        let body = writeBatch(0);
        while (this.posted < annotations.length && !this.isConcluding) {
            const end = Math.min(annotations.length, this.posted + BATCH_SIZE);
            // Updates append, so a batch that did arrive must not be sent again.
            const sending = this.api.request(`PATCH ${ROUTE}`, { check_run_id: this.id, ...body }, async () => {
                const run = await this.api.request(`GET ${ROUTE}`, { check_run_id: this.id });
                return (run.output?.annotations_count ?? 0) > this.posted ? run : undefined;
            });
            const [, nextBody] = await Promise.all([sending, writeBatchMeanwhile(end)]);
            body = nextBody;
            this.posted = end;
            progress(() => `Posted ${formatNumber(this.posted)} of ${formatNumber(annotations.length)} annotations`);
        }
    }
    async conclude(conclusion, title, summary, text) {
        if (this.isConcluding)
            return;
        this.isConcluding = true;
        const output = { title: shorten(title, 255), summary, text };
        await this.api.request(`PATCH ${ROUTE}`, {
            check_run_id: this.id,
            status: 'completed',
            conclusion,
            output,
        });
    }
}
function toRequest({ path, line, level, title, message, snippet }) {
    return {
        path,
        start_line: line,
        end_line: line,
        annotation_level: level,
        title,
        message,
        ...(snippet && { raw_details: snippet }),
    };
}

// EXTERNAL MODULE: ./.cache/compiled/src/change/edits.js
var edits = __webpack_require__(4561);
// EXTERNAL MODULE: ./.cache/compiled/src/change/text-diff.js + 1 modules
var text_diff = __webpack_require__(1122);
// EXTERNAL MODULE: ./.cache/compiled/src/workspace/paths.js
var paths = __webpack_require__(6869);
;// CONCATENATED MODULE: ./.cache/compiled/src/github/contents.js



/** The limit for each purpose in one run, because a workflow's token has only 1,000 requests an hour. */
const contents_MAX_FILES_FETCHED = 200;
/** A file at a commit or branch. Undefined when it is not there. */
async function contents_readFileAt(api, sha, path) {
    let blob;
    try {
        blob = await api.request(`GET /repos/{repository}/contents/${encodePath(path)}`, { ref: sha });
    }
    catch (error) {
        if (isApiError(error, 'not-found'))
            return undefined;
        throw error;
    }
    // Past 1 MB the content is left out.
    if (blob.encoding === 'none') {
        blob = await api.request('GET /repos/{repository}/git/blobs/{file_sha}', { file_sha: blob.sha });
    }
    if (blob.content === undefined)
        throw new ApiError('rejected', `${path} is not a file`);
    return Buffer.from(blob.content, 'base64');
}
/** Reads files in the given order, until the limit is reached or a request fails. */
async function contents_readFilesAt(api, sha, paths) {
    const contents = new Map();
    try {
        for (const path of paths.slice(0, contents_MAX_FILES_FETCHED))
            contents.set(path, await contents_readFileAt(api, sha, path));
    }
    catch (error) {
        return { contents, whyCutShort: getErrorMessage(error) };
    }
    return {
        contents,
        whyCutShort: paths.length > contents_MAX_FILES_FETCHED ? `at most ${contents_MAX_FILES_FETCHED} are fetched` : undefined,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/remedies.js

const BAD_TOKEN = "the token is not valid, as it is mistyped, expired or revoked; leave token out to use the workflow's own";
/** A clause to append to a failure to read. */
function remedies_adviseOnReading(error, permissions = '"contents: read" and "pull-requests: read"') {
    if (!(error instanceof ApiError) || error.kind !== 'forbidden')
        return '';
    return `; ${error.status === 401 ? BAD_TOKEN : `grant ${permissions}`}`;
}
/** A clause that says how to get the right to write. */
function adviseOnWriting(error, permission, event, token = '') {
    const { status, message } = error instanceof ApiError ? error : { status: undefined, message: '' };
    if (status === 401)
        return BAD_TOKEN;
    const isPersonal = /^(?:gh[po]_|github_pat_)/.test(token) || /personal access token|via a GitHub App/i.test(message);
    if (isPersonal && permission === 'checks') {
        return "a personal token cannot create check runs; leave token out to use the workflow's own, or use an app's";
    }
    if (isPersonal)
        return 'give the token write access to pull requests';
    return `add "${permission}: write" to the permissions${event.isDependabot ? ", which Dependabot's token follows too" : ''}`;
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/diffs.js








const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARE_FILES = 300;
/** GitHub lists a pure rename and a renamed file that is too large to show alike. */
const MOVED_WITHOUT_PATCH = { why: 'its file was moved, and the diff does not say whether it was edited' };
const DROPPED = { why: 'a force push dropped commits that changed its file' };
function toDiff(entries, isCapped) {
    const toFile = ({ status, patch, changes, previous_filename }) => {
        const whyNoPatch = status === 'renamed' && changes === 0 ? MOVED_WITHOUT_PATCH : NO_PATCH;
        const edits = patch ? parsePatch(patch) : whyNoPatch;
        return {
            previousPath: status === 'renamed' ? previous_filename : undefined,
            removed: status === 'removed',
            edits: status === 'added' || status === 'copied' ? WHOLE_FILE_ADDED : edits,
        };
    };
    return {
        files: new Map(entries.map((entry) => [entry.filename, toFile(entry)])),
        incomplete: isCapped
            ? `GitHub lists only the first ${formatNumber(entries.length)} changed files`
            : undefined,
    };
}
/** What `head` changes since the last commit that it shares with `base`. */
async function diffs_compare(api, base, head) {
    const { status, files, merge_base_commit } = await api.request('GET /repos/{repository}/compare/{basehead}', { basehead: `${base}...${head}` });
    const diff = files
        ? toDiff(files, files.length >= MAX_COMPARE_FILES)
        : createUnknownDiff('GitHub did not list the changed files');
    return { ...diff, status, mergeBase: merge_base_commit?.sha };
}
/** Like `compare`, but a failure gives a diff that says why it is unknown. */
function diffs_tryCompare(api, base, head) {
    return diffs_compare(api, base, head).catch((error) => createUnknownDiff(getErrorMessage(error)));
}
/** From one commit of a branch to the next, with what a force push dropped in between. */
async function fetchPushDiff(api, before, head) {
    const pushedCommits = await diffs_compare(api, before, head);
    if (pushedCommits.status === 'behind') {
        return createUnknownDiff('the branch was moved back to an earlier commit');
    }
    if (pushedCommits.status !== 'diverged')
        return pushedCommits;
    const droppedCommits = await diffs_compare(api, head, before);
    const files = new Map(pushedCommits.files);
    for (const path of listTouchedPaths(droppedCommits)) {
        if (!files.get(path)?.removed) {
            files.set(path, { previousPath: files.get(path)?.previousPath, removed: false, edits: DROPPED });
        }
    }
    return { files, incomplete: pushedCommits.incomplete ?? droppedCommits.incomplete };
}
async function fetchPullRequestDiff(api, { number, baseSha, changedFiles }, headSha) {
    let entries;
    try {
        entries = await api.list('GET /repos/{repository}/pulls/{pull_number}/files', { pull_number: number }, MAX_PULL_REQUEST_FILES);
    }
    catch (error) {
        // Comparing needs only "contents: read".
        if (isApiError(error, 'forbidden') && baseSha !== undefined)
            return diffs_compare(api, baseSha, headSha);
        throw error;
    }
    const listedSha = /ref=([\da-f]{40,})$/.exec(entries.find(({ status }) => status !== 'removed')?.contents_url ?? '')?.[1];
    // The list follows the branch, which may have moved since this run began.
    if (listedSha !== undefined && listedSha !== headSha && baseSha !== undefined) {
        return diffs_compare(api, baseSha, headSha);
    }
    return toDiff(entries, entries.length >= MAX_PULL_REQUEST_FILES || entries.length < (changedFiles ?? 0));
}
/** A diff that is fetched once and never fails. Moved files that matter are compared by their content. */
function createLazyDiff(api, fetch, baseSha, headSha) {
    let pending;
    const settledPaths = new Set();
    return async (paths = new Set()) => {
        const diff = await (pending ??= fetch()
            .catch((error) => createUnknownDiff(`the changed files could not be fetched (${getErrorMessage(error)})${adviseOnReading(error)}`))
            .then(({ files, incomplete }) => ({ files: new Map(files), incomplete })));
        if (baseSha === undefined)
            return diff;
        // Each moved file costs two requests.
        const movedFiles = [...paths]
            .filter((path) => diff.files.get(path)?.edits === MOVED_WITHOUT_PATCH && !settledPaths.has(path))
            .slice(0, MAX_FILES_FETCHED / 2 - settledPaths.size)
            .map((path) => ({ path, previousPath: diff.files.get(path)?.previousPath ?? path }));
        for (const { path } of movedFiles)
            settledPaths.add(path);
        const before = await readFilesAt(api, baseSha, movedFiles.map(({ previousPath }) => previousPath));
        const after = await readFilesAt(api, headSha, movedFiles.map(({ path }) => path));
        for (const { path, previousPath } of movedFiles) {
            const [oldContent, content] = [before.contents.get(previousPath), after.contents.get(path)];
            const edits = oldContent && content && diffTexts(oldContent.toString(), content.toString());
            if (edits)
                diff.files.set(path, { previousPath, removed: false, edits });
        }
        return diff;
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/identity.js

const WORKFLOW_BOT = 'github-actions[bot]';
/** Undefined for the workflow's token and an app's token, which have no user. */
async function fetchUserLogin(api) {
    try {
        return (await api.request('GET /user')).login;
    }
    catch (error) {
        if (isApiError(error, 'forbidden') || isApiError(error, 'not-found'))
            return undefined;
        throw error;
    }
}
async function fetchBotLogin(api) {
    const url = process.env.GITHUB_GRAPHQL_URL ?? '/graphql';
    const reply = await api
        .request(`POST ${url}`, { query: '{ viewer { login } }' })
        .catch(() => undefined);
    const login = reply?.data?.viewer?.login;
    return login === undefined ? WORKFLOW_BOT : login.replace(/(?:\[bot\])?$/, '[bot]');
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/trees.js






async function listFilesAt(api, sha) {
    const { tree, truncated } = await api.request('GET /repos/{repository}/git/trees/{tree_sha}', {
        tree_sha: sha,
        recursive: '1',
    });
    if (truncated)
        throw new Error('the repository has too many files');
    return new Map(tree.filter(({ type }) => type !== 'tree').map(({ path, sha: blob }) => [path, blob]));
}
/**
 * Adds the files that a comparison left out, from the two commits' trees. A renamed file is one removed and one added.
 * `fetchText` gives the head's text of each file whose edits are wanted.
 */
async function trees_completeDiff(api, diff, [base, head], fetchText = () => undefined) {
    if (diff.incomplete === undefined)
        return diff;
    try {
        const [before, after] = [await listFilesAt(api, base), await listFilesAt(api, head)];
        const files = new Map(diff.files);
        const listedPaths = new Set(listTouchedPaths(diff));
        const unlistedPaths = unique([...before.keys(), ...after.keys()]).filter((path) => !listedPaths.has(path) && before.get(path) !== after.get(path));
        const wantedPaths = unlistedPaths.filter((path) => before.has(path) && fetchText(path) !== undefined);
        const { contents, whyCutShort } = await readFilesAt(api, base, wantedPaths);
        for (const path of unlistedPaths) {
            const oldContent = contents.get(path);
            const edits = oldContent && diffTexts(oldContent.toString(), after.has(path) ? (fetchText(path) ?? '') : '');
            files.set(path, {
                removed: !after.has(path),
                edits: before.has(path) ? (edits ?? NO_PATCH) : WHOLE_FILE_ADDED,
            });
        }
        return {
            files,
            incomplete: whyCutShort && `not all the files that GitHub does not list were compared (${whyCutShort})`,
        };
    }
    catch {
        return diff;
    }
}
/** A file that no commit has, such as a downloaded one, is as new as `head`. */
async function* listVersions(api, path, head) {
    const commits = path === undefined
        ? []
        : await api.list('GET /repos/{repository}/commits', { sha: head, path }, 100);
    for (const { sha } of commits.length > 0 ? commits : [{ sha: head }]) {
        yield {
            content: path === undefined ? undefined : await readFileAt(api, sha, path),
            fetchDiffSince: async (readText) => trees_completeDiff(api, await compare(api, sha, head), [sha, head], readText),
        };
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/records.js









/** Each commit costs one request. */
const MAX_COMMITS_TRIED = 30;
const COMMITS_LISTED = 100;
/** Names the run that left it, so that a copy on another commit, branch or check is not taken for one. */
function createRecordMarker(sha, branch, checkName) {
    return `<!-- findbugs-filter record of push ${(0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([sha, branch, checkName]))
        .digest('hex')
        .slice(0, 32)} `;
}
/** A record as a check run's text, in a comment so that it is out of sight. */
function wrapRecord(record, sha, branch, checkName) {
    return `${createRecordMarker(sha, branch, checkName)}${record} -->`;
}
/** The record of the nearest commit that has one. */
async function findRecordedRun(api, wanted, start) {
    const { branch, defaultBranch, analysedSha } = wanted;
    const trustedBranches = unique([branch, defaultBranch]).filter(isDefined);
    if (trustedBranches.length === 0 || start.sha === undefined)
        return { why: 'the base branch is not known' };
    try {
        const base = await findCommitToStartFrom(api, start, analysedSha);
        // The record of the analysed commit holds every bug of this run, so a red run would turn green when run again.
        const found = await findNearestRecord(api, listCommitsFrom(api, base, start.sha), trustedBranches, wanted.checkName, analysedSha);
        if (found) {
            const { sha } = found;
            const findForkPoint = async () => found.branch === branch ? undefined : (await compare(api, found.branch, analysedSha)).mergeBase;
            const baseSha = base ?? (await findForkPoint()) ?? sha;
            // A new branch or tag can point at a commit of the base branch. That commit's own edits are still the change.
            return await fetchRunWithDiff(api, found, baseSha === analysedSha ? sha : baseSha, wanted);
        }
        if (wanted.leavesRecord) {
            return { why: `this is the first run on ${trustedBranches[0] ?? ''}`, isFirstRun: true };
        }
        return {
            why: `no recent run on ${trustedBranches.join(' or ')} has recorded its bugs (run this check on pushes to that branch too)`,
        };
    }
    catch (error) {
        const remedy = adviseOnReading(error, '"checks: read" and "contents: read"');
        return { why: `the base branch's record could not be fetched (${getErrorMessage(error)})${remedy}` };
    }
}
async function fetchRunWithDiff(api, { sha, text }, base, { analysedSha, files }) {
    const diff = await tryCompare(api, sha, analysedSha);
    return {
        text,
        sha,
        diff,
        isAncestor: diff.status === 'ahead' || diff.status === 'identical',
        fetchWholeDiff: (isWanted) => completeDiff(api, diff, [sha, analysedSha], (path) => isWanted(path) ? files.readText(path) : undefined),
        ...(base !== sha && {
            since: {
                onBase: await completeDiff(api, await tryCompare(api, sha, base), [sha, base]),
                change: async () => completeDiff(api, await tryCompare(api, base, analysedSha), [base, analysedSha]),
            },
        }),
    };
}
/** The commit that the change builds on, if the event names one. */
async function findCommitToStartFrom(api, start, analysedSha) {
    if (start.kind === 'commit')
        return start.sha;
    const from = start.kind === 'own history' ? start.before : start.sha;
    if (from === undefined)
        return undefined;
    const comparison = await tryCompare(api, from, analysedSha);
    // A branch that is behind its base still has the bugs that the base has fixed since.
    if (start.kind === 'fork point')
        return comparison.mergeBase ?? from;
    return comparison.status === 'ahead' ? from : undefined;
}
async function* listCommitsFrom(api, base, head) {
    const first = base ?? head;
    yield first;
    const commits = await api.list('GET /repos/{repository}/commits', { sha: first }, COMMITS_LISTED);
    // Pushes to a branch leave their records on its first parents. The rest came in through merges.
    const firstParents = new Map(commits.map(({ sha, parents }) => [sha, parents?.[0]?.sha]));
    const line = new Set();
    for (let sha = firstParents.get(first); sha !== undefined && !line.has(sha); sha = firstParents.get(sha)) {
        line.add(sha);
    }
    yield* unique([...line, ...firstParents.keys()]).filter((sha) => sha !== first);
}
/** The record of the first of these commits that has one. */
async function findNearestRecord(api, commits, branches, checkName, ignoredSha) {
    let triedCount = 0;
    for await (const sha of commits) {
        if (sha === ignoredSha)
            continue;
        const found = await findRecordAt(api, sha, branches, checkName);
        if (found || ++triedCount === MAX_COMMITS_TRIED)
            return found;
    }
    return undefined;
}
async function findRecordAt(api, sha, branches, checkName) {
    const runs = (await listCheckRuns(api, sha, checkName)).sort((a, b) => b.id - a.id);
    for (const branch of branches) {
        const marker = createRecordMarker(sha, branch, checkName);
        for (const { app, output } of runs) {
            if (!output?.text?.startsWith(marker))
                continue;
            // Any app can name a check like ours.
            const author = app?.slug === undefined ? WORKFLOW_BOT : `${app.slug}[bot]`;
            if (author === WORKFLOW_BOT || author === (await fetchBotLogin(api))) {
                return { sha, branch, text: output.text.slice(marker.length).replace(/ -->\s*$/, '') };
            }
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/read-record.js
// All that the command line uses of GitHub.




/***/ })

};
