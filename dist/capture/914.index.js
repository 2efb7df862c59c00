export const id = 914;
export const ids = [914];
export const modules = {

/***/ 6914:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planSkipsForEvent: () => (/* binding */ planSkipsForEvent)
});

// EXTERNAL MODULE: ./.cache/compiled/src/analysis/read/find-reports.js + 6 modules
var find_reports = __webpack_require__(1552);
// EXTERNAL MODULE: ./.cache/compiled/src/util/collections.js
var collections = __webpack_require__(7037);
;// CONCATENATED MODULE: ./.cache/compiled/src/change/change.js

const NO_PATCH = { why: 'its file changed, and the diff does not say which lines' };
/** The paths that the change leaves empty, by removing or moving their files. */
function listGonePaths({ files }) {
    return [...files].flatMap(([path, { removed, previousPath }]) => (removed ? path : (previousPath ?? [])));
}
/** A file that moved is listed under both of its paths. */
function change_listTouchedPaths(diff) {
    return (0,collections/* unique */.Am)([...diff.files.keys(), ...listGonePaths(diff)]);
}
/** Empty when the changed lines are not known. */
function listKnownEdits({ edits }) {
    return 'why' in edits ? [] : edits;
}
function hasBaseBranch(bases) {
    return bases.some(({ branch }) => branch);
}
function change_createUnknownDiff(why) {
    return { files: new Map(), incomplete: why };
}
/** A change of which only `base` is known, in a checkout that is its head. */
function createLocalChange(base) {
    return { bases: [base], shownOnHead: true, findHeadFiles: () => Promise.resolve(new Map()), warnings: [] };
}

// EXTERNAL MODULE: ./.cache/compiled/src/sources/source-file.js + 1 modules
var source_file = __webpack_require__(1790);
// EXTERNAL MODULE: ./.cache/compiled/src/workspace/paths.js
var paths = __webpack_require__(6869);
// EXTERNAL MODULE: ./.cache/compiled/src/util/errors.js
var errors = __webpack_require__(9789);
// EXTERNAL MODULE: ./.cache/compiled/src/util/regex.js
var regex = __webpack_require__(1827);
// EXTERNAL MODULE: ./.cache/compiled/src/workspace/layout.js
var layout = __webpack_require__(1383);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/locations.js


/**
 * Stands for the project root while a value such as `${basedir}/x.xml` is being expanded.
 * A build file cannot hold this character.
 */
const PROJECT_ROOT_MARK = '\0';
const ABSOLUTE_PATH_OR_URL = /^(?:\/|\w+:)/;
/** A folder of the project, in place of the absolute path that a build would use. */
function locations_toAbsoluteForm(folder) {
    return `${PROJECT_ROOT_MARK}/${folder}`.replace(/\/$/, '');
}
function locations_isAbsoluteForm(value) {
    return value.includes(PROJECT_ROOT_MARK);
}
/** The path that a value means when it is read in `folder`. Undefined when that path is outside the project. */
function locations_resolveIn(folder, value) {
    const [start = '', fromRoot, ...rest] = (0,paths/* toSlashes */.TH)(value.trim()).split(PROJECT_ROOT_MARK);
    // Only `file:` may stand before the root, as in `file://${basedir}/x.xml`.
    const isInProject = fromRoot === undefined ? !ABSOLUTE_PATH_OR_URL.test(start) : /^(?:file:\/*)?$/.test(start);
    if (!isInProject || rest.length > 0)
        return undefined;
    const path = external_node_path_.posix.join('.', fromRoot ?? `${folder}/${start}`).replace(/\/$/, '');
    if (path === '..' || path.startsWith('../'))
        return undefined;
    return path === '.' ? paths/* ROOT_FOLDER */.Od : path;
}
/** An expanded value as a message shows it. */
function locations_toReadableForm(value) {
    return value.replaceAll(`${PROJECT_ROOT_MARK}/`, '').replaceAll(PROJECT_ROOT_MARK, '.');
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/properties.js

/** Ends properties that refer to themselves, or that double at each step. */
const MAX_EXPANSIONS = 200;
/** Fills in each `${name}`, as Maven and Ant do. A property that is not known stays as it is written. */
function properties_expandProperties(text, lookUp) {
    let expansionsLeft = MAX_EXPANSIONS;
    const fill = (template) => template.replace(/\$\{([^{}]+)\}/g, (reference, name) => {
        const value = expansionsLeft-- > 0 ? lookUp(name) : undefined;
        return value === undefined ? reference : fill(value);
    });
    return fill(text);
}
/** Undefined when the value still has an unknown property, or leads out of the project. */
function properties_resolveExpanded(folder, value) {
    return value.includes('${') ? undefined : resolveIn(folder, value);
}

// EXTERNAL MODULE: ./.cache/compiled/src/xml/document.js + 30 modules
var xml_document = __webpack_require__(2823);
// EXTERNAL MODULE: ./.cache/compiled/src/xml/source.js
var source = __webpack_require__(9204);
;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/xml-file.js


/** The root of a POM or an Ant file. Throws for any other file. */
function xml_file_readBuildXml(files, path, skipped = []) {
    return (0,xml_document/* readDocument */.u)((0,source/* createBufferSource */.iN)(files.read(path) ?? Buffer.alloc(0), path, 'build file'), skipped)
        .root;
}
function xml_file_findChild(element, ...names) {
    return names.reduce((parent, name) => parent?.children.find((child) => child.name === name), element);
}
function xml_file_findChildren(element, ...names) {
    return xml_file_findChild(element, ...names)?.children ?? [];
}
function xml_file_findText(element, ...names) {
    return xml_file_findChild(element, ...names)?.text.trim();
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/ant.js





const TASK_NAME = /^(?:\w+:)?(?:spot|find)bugs$/;
const FILE_ATTRIBUTES = { exclude: 'excludeFilter', include: 'includeFilter', baseline: 'baselineBugs' };
/** The Ant files that run the `spotbugs` or `findbugs` task. */
function ant_readAntModules(files, buildFiles) {
    const notes = [];
    const modules = [];
    for (const file of buildFiles) {
        if (!/<(?:\w+:)?(?:spot|find)bugs\s/.test(files.readText(file)))
            continue;
        try {
            modules.push(...readModule(files, file, notes));
        }
        catch (error) {
            notes.push({ message: `A build file was not read: ${getErrorMessage(error)}`, isLoss: true });
        }
    }
    return { modules, notes };
}
function listDescendants(element) {
    return element.children.flatMap((child) => [child, ...listDescendants(child)]);
}
function writesXml({ attributes: { output = 'xml' } }) {
    return output.startsWith('xml');
}
function readProperties(elements, folder) {
    const properties = new Map([['basedir', toAbsoluteForm(folder)]]);
    for (const { attributes } of elements.filter(({ name }) => name === 'property')) {
        const { name, location, value = location } = attributes;
        // In Ant, the first value of a property stays.
        if (name && value !== undefined && !properties.has(name))
            properties.set(name, value);
    }
    return properties;
}
function readModule(files, file, notes) {
    const root = readBuildXml(files, file);
    const folder = resolveIn(getFolder(file), root.attributes.basedir ?? '.') ?? getFolder(file);
    const elements = listDescendants(root);
    const properties = readProperties(elements, folder);
    const tasks = elements.filter(({ name }) => TASK_NAME.test(name));
    const task = tasks.find(writesXml) ?? tasks[0];
    if (!task)
        return [];
    const origin = { file, line: task.line };
    const readPath = (attribute) => {
        const [, writtenValue] = Object.entries(task.attributes).find(([key]) => key.toLowerCase() === attribute.toLowerCase()) ?? [];
        if (writtenValue === undefined)
            return [];
        const value = expandProperties(writtenValue, (name) => properties.get(name));
        const path = resolveExpanded(folder, value);
        if (path !== undefined && (attribute === 'outputFile' || files.read(path)))
            return [{ path, origin }];
        notes.push({
            ...origin,
            message: `${attribute} could not be resolved: ${toReadableForm(value)}.`,
            isLoss: true,
        });
        return [];
    };
    // With tasks for several purposes, an include filter may be that of another task.
    const { includeFilter, onlyAnalyze } = task.attributes;
    const shareIncludeFilter = tasks.every(({ attributes }) => attributes.includeFilter === includeFilter);
    const kinds = shareIncludeFilter ? ['exclude', 'include', 'baseline'] : ['exclude', 'baseline'];
    return [
        {
            tool: 'ant',
            folder,
            buildFile: file,
            setUpAt: origin,
            buildRoot: folder,
            files: kinds.flatMap((kind) => readPath(FILE_ATTRIBUTES[kind]).map((place) => ({ ...place, kind }))),
            filesByTask: new Map(),
            conditions: [],
            failsOnBugs: true,
            onlyAnalyze: onlyAnalyze === undefined ? undefined : { value: onlyAnalyze, origin, isSure: true },
            reports: writesXml(task) ? readPath('outputFile') : [],
            xml: writesXml(task) ? 'on' : 'off',
            analysis: 'declared',
            outputFolder: joinPath(folder, 'build'),
            classFolder: joinPath(folder, 'build/classes'),
        },
    ];
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/script.js

const MAX_DEPTH = 100;
const COMMENT = /(\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|^#![^\n]*)/;
const TRIPLE_QUOTED = /"""[^]*?"""|'''[^]*?'''/;
const DOUBLE_QUOTED = /"(?:[^"\\\n$]|\\.|\$\{[^{}\n]*\}|\$(?!\{))*"/;
const SINGLE_QUOTED = /'(?:[^'\\\n]|\\.)*'/;
/** A slash where a value starts opens a Groovy `/regex/`. */
const SLASHY = /(?<=[(,=~:[?][ \t]{0,9}|\b(?:return|case|assert) )\/(?:[^/\\\n]|\\.)+\//;
const STRING = new RegExp(`(${(0,regex/* matchAnyOf */.T)([TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED, SLASHY]).source})`);
const BACKTICKED = /`([^`\n]+)`/;
const WORD = /([\p{L}\d_$]+)/u;
const SYMBOL = /\n|==|!=|->|&&|\|\||\?:|\+=|\S/;
const TOKEN = (0,regex/* matchAnyOf */.T)([COMMENT, STRING, BACKTICKED, WORD, SYMBOL], 'gu');
/** A line that ends with one of these symbols goes on in the next line. */
const CONTINUES = new Set(['=', '+', ',', '.', '&&', '||', '?:', '?', ':']);
function* scan(source) {
    let line = 1;
    for (const [whole, comment, quoted, backticked, word] of source.matchAll(TOKEN)) {
        if (quoted !== undefined) {
            const quotes = /^("""|''')./s.test(quoted) ? 3 : 1;
            yield {
                kind: quoted.startsWith('"') ? 'template' : 'string',
                text: quoted.slice(quotes, -quotes),
                line,
            };
        }
        else if (comment === undefined) {
            const text = backticked ?? word;
            yield text === undefined ? { kind: 'symbol', text: whole, line } : { kind: 'word', text, line };
        }
        if (whole.includes('\n'))
            line += whole.split('\n').length - 1;
    }
}
function script_tokenize(source) {
    return [...scan(source)].filter((token) => !script_isSymbol(token, '\n'));
}
function script_isSymbol(token, text) {
    return token?.kind === 'symbol' && token.text === text;
}
function script_isWord(token, pattern) {
    return token?.kind === 'word' && pattern.test(token.text);
}
/** The tokens between the bracket at `opening` and its partner. */
function script_listInside(tokens, opening) {
    return tokens.slice(opening + 1, script_findClosing(tokens, opening));
}
/** Throws when the braces do not pair up. */
function script_parseScript(source) {
    const tokens = [...scan(source)];
    let at = 0;
    const parseBlock = (depth) => {
        if (depth > MAX_DEPTH)
            throw new Error('its blocks are nested too deeply');
        const statements = [];
        let openStatement;
        let brackets = 0;
        for (let token; (token = tokens[at++]);) {
            const symbol = token.kind === 'symbol' ? token.text : '';
            if (symbol === '}') {
                if (depth === 0)
                    throw new Error(`the } on line ${token.line} closes nothing`);
                return statements;
            }
            if (symbol === '\n' || symbol === ';') {
                const goesOn = symbol === '\n' && (brackets > 0 || continues(openStatement, tokens[at]));
                if (!goesOn)
                    openStatement = undefined;
                continue;
            }
            if (!openStatement)
                statements.push((openStatement = { line: token.line, head: [] }));
            if (symbol === '{') {
                openStatement.body = [...(openStatement.body ?? []), ...parseBlock(depth + 1)];
                if (brackets === 0)
                    openStatement = undefined;
                continue;
            }
            if (symbol === '(' || symbol === '[')
                brackets++;
            else if (symbol === ')' || symbol === ']')
                brackets = Math.max(0, brackets - 1);
            openStatement.head.push(token);
        }
        if (depth > 0)
            throw new Error('a { is never closed');
        return statements;
    };
    return parseBlock(0);
}
function continues(open, next) {
    const last = open?.head.at(-1);
    if (!open || !last)
        return false;
    const awaitsBranch = (open.head[0]?.text === 'if' && script_findClosing(open.head, 1) === open.head.length - 1) ||
        last.text === 'else';
    return (awaitsBranch ||
        script_isSymbol(next, '.') ||
        script_isSymbol(next, '{') ||
        (last.kind === 'symbol' && CONTINUES.has(last.text)));
}
/** The position of the bracket that closes the bracket at `start`. */
function script_findClosing(tokens, start) {
    let depth = 0;
    for (let at = start; at < tokens.length; at++) {
        if (script_isSymbol(tokens[at], '(') || script_isSymbol(tokens[at], '['))
            depth++;
        else if ((script_isSymbol(tokens[at], ')') || script_isSymbol(tokens[at], ']')) && --depth === 0)
            return at;
    }
    return tokens.length;
}
/** Splits at a symbol that stands outside brackets. */
function script_splitAt(tokens, symbol) {
    const parts = [];
    let start = 0;
    for (let at = 0; at < tokens.length; at++) {
        if (script_isSymbol(tokens[at], '(') || script_isSymbol(tokens[at], '['))
            at = script_findClosing(tokens, at);
        else if (script_isSymbol(tokens[at], symbol)) {
            parts.push(tokens.slice(start, at));
            start = at + 1;
        }
    }
    return [...parts, tokens.slice(start)];
}
/** The words and strings, without the symbols between them. */
function script_listWords(tokens) {
    return tokens.filter(({ kind }) => kind !== 'symbol').map(({ text }) => text);
}
function script_listStrings(tokens) {
    return tokens.filter(({ kind }) => kind === 'string' || kind === 'template').map(({ text }) => text);
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/expression.js




const MAX_LENGTH = 4096;
const MAX_TOKENS = 200;
/** These members of a file give the same place or text in another type. */
const SAME_FILE = (0,regex/* matchWords */.R)('get asFile getAsFile toFile toPath toString path normalize orNull (absolute|canonical)(Path|File) get(Absolute|Canonical)?Path');
/** These members of a project only lead on to its other members. */
const SAME_PROJECT = (0,regex/* matchWords */.R)('project layout isolated ext extra providers resources text it this target');
/** As in `new java.io.File(…)` or `Paths.get(…)`. */
const TYPE_PREFIX = (0,regex/* matchWords */.R)('new java io nio Paths?');
/** Works out the few kinds of expression with which scripts spell a path. */
function expression_evaluate(tokens, scope) {
    if (tokens.length > MAX_TOKENS)
        return undefined;
    const terms = splitAt(tokens, '+').map((term) => evaluateChain(term, scope));
    return terms.length === 1 ? terms[0] : joinValues(terms);
}
/** The project path that an expression names, from the scope's project. */
function expression_evaluatePath(tokens, scope) {
    const value = expression_evaluate(tokens, scope);
    return typeof value === 'string' ? resolveIn(scope.project.folder, value) : undefined;
}
function joinValues(parts) {
    const text = parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
    return text !== undefined && text.length <= MAX_LENGTH ? text : undefined;
}
/** Follows a chain such as `rootProject.file("config").resolve("exclude.xml")` from left to right. */
function evaluateChain(tokens, scope) {
    let value = scope.project;
    let isFirst = true;
    for (let at = 0; at < tokens.length; at++) {
        const token = tokens[at];
        if (token.kind === 'word' && token.text === 'as')
            break;
        if (isFirst && isWord(token, TYPE_PREFIX))
            continue;
        if (token.kind === 'symbol' && /^[.?!]$/.test(token.text))
            continue;
        const readArgumentsAt = (opening) => {
            at = findClosing(tokens, opening);
            const innerTokens = tokens.slice(opening + 1, at);
            return innerTokens.length === 0
                ? []
                : splitAt(innerTokens, ',').map((argument) => expression_evaluate(argument, scope));
        };
        if (token.kind === 'word') {
            const values = isSymbol(tokens[at + 1], '(') ? readArgumentsAt(at + 1) : undefined;
            const isVariable = isFirst && !values && scope.variables.has(token.text);
            value = isVariable
                ? scope.variables.get(token.text)
                : evaluateMember(value, token.text, values ?? [], scope);
        }
        else if (isSymbol(token, '['))
            value = evaluateMember(value, 'property', readArgumentsAt(at), scope);
        else if (!isFirst)
            return undefined;
        else if (token.kind === 'symbol')
            value = token.text === '(' ? readArgumentsAt(at)[0] : undefined;
        else
            value = token.kind === 'string' ? token.text : interpolate(token.text, scope);
        if (value === undefined)
            return undefined;
        isFirst = false;
    }
    return isFirst ? undefined : value;
}
/** Fills in a string such as `"$rootDir/config/${project.name}.xml"`. */
function interpolate(template, scope) {
    const parts = template.split(/\$(\{[^{}]*\}|\w+(?:\.\w+)*)/).map((part, index) => {
        if (index % 2 === 0)
            return part.replaceAll('\\\\', '/');
        const wholeValue = expression_evaluate(tokenize(part.replace(/^\{|\}$/g, '')), scope);
        if (wholeValue !== undefined || part.startsWith('{'))
            return wholeValue;
        // In Kotlin only the first word is a name, as in "$name.xml".
        const [name = '', ...relativePath] = part.split('.');
        return joinValues([expression_evaluate(tokenize(name), scope), ...relativePath.map((word) => `.${word}`)]);
    });
    return joinValues(parts);
}
/** The value of `owner.name(values)`. */
function evaluateMember(owner, name, values, scope) {
    const resolveBelow = (folder, parts) => {
        const relativePath = joinValues(parts.flatMap((part, index) => (index === 0 ? [part] : ['/', part])));
        const path = relativePath === undefined ? undefined : resolveIn(folder, relativePath);
        return path === undefined ? undefined : toAbsoluteForm(path);
    };
    if (owner === undefined)
        return undefined;
    if (typeof owner === 'string') {
        if (values.length === 0 && SAME_FILE.test(name))
            return owner;
        if (/^(?:parent|parentFile)$/.test(name))
            return `${owner}/..`;
        return /^(?:file|dir|resolve)$/.test(name)
            ? resolveBelow(scope.project.folder, [owner, ...values])
            : undefined;
    }
    const [first] = values;
    const root = scope.projects.get(ROOT_PROJECT);
    const propertyName = name.replace(/^get([A-Z])/, (_getter, letter) => letter.toLowerCase());
    if (propertyName === 'project' && typeof first === 'string') {
        return scope.projects.get(normalizeProjectPath(first));
    }
    if (/^(?:property|findProperty|gradleProperty|get)$/.test(propertyName) && typeof first === 'string') {
        if (scope.variables.has(first) || propertyName !== 'get')
            return scope.variables.get(first);
    }
    if (/^(?:file|File|fromFile|get|of)$/.test(propertyName) && values.length > 0) {
        return resolveBelow(owner.folder, values);
    }
    if (SAME_PROJECT.test(propertyName))
        return owner;
    switch (propertyName) {
        case 'rootProject':
            return root;
        case 'parent':
            return scope.projects.get(owner.path.replace(/:[^:]*$/, '') || ROOT_PROJECT);
        case 'rootDir':
        case 'settingsDir':
        case 'settingsDirectory':
            return root && toAbsoluteForm(root.folder);
        case 'projectDir':
        case 'projectDirectory':
            return toAbsoluteForm(owner.folder);
        case 'buildDir':
        case 'buildDirectory':
            return toAbsoluteForm(owner.outputFolder);
        case 'name':
            return owner.name;
        case 'path':
            return owner.path;
        default:
            return scope.variables.get(name);
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/conditions.js



const CI_VARIABLE = (0,regex/* matchWords */.R)('CI ci GITHUB_ACTIONS (is|in|on)?C[Ii](Build|Server)?');
function conditions_negate(truth) {
    if (typeof truth === 'boolean')
        return !truth;
    if (truth === 'unknown')
        return truth;
    return truth === 'ci' ? 'local' : 'ci';
}
/** Decides the conditions that follow from the checkout: a project's name or path, and whether a file exists. */
function conditions_evaluateCondition(condition, scope, files) {
    // a || b, a && b
    for (const operator of ['||', '&&']) {
        const parts = splitAt(condition, operator);
        if (parts.length === 1)
            continue;
        const decidingValue = operator === '||';
        const truths = parts.map((part) => conditions_evaluateCondition(part, scope, files));
        if (truths.includes(decidingValue))
            return decidingValue;
        return truths.every((truth) => truth === !decidingValue) ? !decidingValue : 'unknown';
    }
    // !a
    if (isSymbol(condition[0], '!'))
        return conditions_negate(conditions_evaluateCondition(condition.slice(1), scope, files));
    const words = listWords(condition);
    const operator = ['==', '!='].find((symbol) => splitAt(condition, symbol).length === 2);
    // System.getenv("CI") != null
    if (words.some((word) => CI_VARIABLE.test(word))) {
        const comparesWithAbsence = words.includes('null') || words.includes('false');
        return operator === (comparesWithAbsence ? '==' : '!=') ? 'local' : 'ci';
    }
    // project.name == "core"
    if (operator) {
        const [left, right] = splitAt(condition, operator).map((side) => evaluate(side, scope));
        if (left === undefined || right === undefined)
            return 'unknown';
        return operator === '==' ? left === right : left !== right;
    }
    // file("exclude.xml").exists()
    const testAt = condition.findLastIndex((token) => isWord(token, /^(?:exists|isFile)$/));
    const path = testAt > 0 ? evaluatePath(condition.slice(0, testAt), scope) : undefined;
    return path === undefined ? 'unknown' : files.has(path);
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/variables.js



const variables_DECLARATION_KEYWORD = (0,regex/* matchWords */.R)('def val var');
const STARTS_ASSIGNMENT = (0,regex/* matchWords */.R)('def val var final private String File ext extra project rootProject');
const SETS_BUILD_FOLDER = /^(?:project |layout )*build(?:Dir|Directory)(?: set\b|$)/;
/** If the statement sets a variable or moves the build folder, remembers the new value. */
function variables_assignVariable({ head, around, conditions, scope }, variables) {
    const [leftSide = [], rightSide] = splitAt(head, '=');
    // Kotlin's type, as in `val file: File`, is left out.
    const words = listWords(splitAt(leftSide, ':')[0] ?? []);
    const [firstWord = ''] = words;
    const opening = head.findIndex((token) => isSymbol(token, '('));
    const callArguments = opening < 0 ? [] : splitAt(listInside(head, opening), ',');
    const assign = (name, value = []) => {
        if (name === undefined)
            return;
        // Which of two values holds is not known when the second is set in a branch.
        const isUncertain = conditions.length > 0 && variables.has(name) && !variables_DECLARATION_KEYWORD.test(firstWord);
        variables.set(name, isUncertain ? undefined : evaluate(value, scope));
    };
    if (words.includes('buildDir') || words.includes('buildDirectory')) {
        // layout.buildDirectory.set(file("out"))
        const folder = SETS_BUILD_FOLDER.test(words.join(' '))
            ? evaluatePath(rightSide ?? callArguments[0] ?? [], scope)
            : undefined;
        if (folder !== undefined)
            scope.project.outputFolder = folder;
    }
    else if (firstWord === 'val' && words[2] === 'by' && callArguments[0]) {
        // val filter by extra("exclude.xml")
        assign(words[1], callArguments[0]);
    }
    else if (rightSide) {
        // def filter = "exclude.xml"
        const isReassignment = words.length === 1 && variables.has(firstWord);
        if (STARTS_ASSIGNMENT.test(firstWord) || isReassignment || around.at(-1) === 'ext') {
            assign(words.at(-1), rightSide);
        }
    }
    else if (callArguments.length === 2 &&
        [...around, ...words].some((word) => word === 'ext' || word === 'extra')) {
        // extra.set("filter", "exclude.xml")
        assign(listStrings(head)[0], callArguments[1]);
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/plugin-settings.js





const PATH_SETTINGS = ['excludeFilter', 'includeFilter', 'baselineFile', 'reportsDir'];
// A statement configures one of these, or else a task such as `main`, which is short for `spotbugsMain`.
const plugin_settings_EXTENSION = 'the extension';
const plugin_settings_EVERY_TASK = 'every task';
const CUSTOM_TASK = 'a custom task';
const SETTING_NAME = (0,regex/* matchWords */.R)(`${PATH_SETTINGS.join(' ')} onlyAnalyze ignoreFailures outputLocation destination required enabled`, 'i');
const FORMAT = (0,regex/* matchWords */.R)('xml html sarif text');
const PICKS_ONE_TASK = (0,regex/* matchWords */.R)('task register registering create creating named getByName matching');
const SETTER = (0,regex/* matchWords */.R)('set value fileValue convention assign add addAll');
/** What the scripts set on the SpotBugs extension and tasks of one project. */
class plugin_settings_PluginSettings {
    assignments = [];
    /** The conditions of each place that applies the plugin. */
    applications = [];
    /** By format, for the main task. */
    formats = new Map();
    isMainDisabled = false;
    failsOnBugs = true;
    setUpAt;
    onlyAnalyze;
    readStep({ around, head, scope, origin, conditions }) {
        const settingAt = head.findIndex((token) => readSettingName(token) !== undefined);
        const words = [...around, ...listWords(settingAt < 0 ? head : head.slice(0, settingAt))];
        const target = findTarget(words);
        const isMainTask = target === 'main' || target === plugin_settings_EVERY_TASK;
        const reachesMainTask = isMainTask || target === plugin_settings_EXTENSION;
        const isSure = conditions.length === 0;
        const format = words.includes('reports') ? words.findLast((word) => FORMAT.test(word)) : undefined;
        if (target !== plugin_settings_EXTENSION || words[0] === 'spotbugs' || words.includes('SpotBugsExtension')) {
            this.setUpAt ??= origin;
        }
        // Naming a report creates it, and a new report is on.
        if (isMainTask && format && !this.formats.has(format)) {
            this.formats.set(format, isSure ? 'on' : 'conditional');
        }
        if (isMainTask && words.includes('onlyIf'))
            this.isMainDisabled = true;
        const name = readSettingName(head[settingAt]);
        const value = name === undefined ? undefined : readAssignedValue(head, settingAt);
        if (!value)
            return;
        const literal = getOnly(value)?.text;
        if (name === 'ignorefailures' && reachesMainTask) {
            this.failsOnBugs = literal !== 'true' || conditions.some(({ truth }) => truth !== 'ci');
        }
        else if (name === 'onlyanalyze' && reachesMainTask) {
            const classes = listStrings(value);
            const isWrittenOut = listWords(value).every((word) => word === 'listOf' || classes.includes(word));
            this.onlyAnalyze = {
                value: isWrittenOut ? classes.join() : undefined,
                origin,
                isSure: isWrittenOut && isSure,
            };
        }
        else if ((name === 'required' || name === 'enabled') && isMainTask) {
            let state = 'conditional';
            if (isSure && literal === 'true')
                state = 'on';
            if (isSure && literal === 'false')
                state = 'off';
            if (format)
                this.formats.set(format, state);
            else
                this.isMainDisabled = state !== 'on';
        }
        const isXmlLocation = format === 'xml' && (name === 'outputlocation' || name === 'destination');
        const setting = isXmlLocation
            ? 'xmlReport'
            : PATH_SETTINGS.find((candidate) => candidate.toLowerCase() === name);
        // `null`, or Kotlin's `null as File?`
        const isUnset = /^null(?:,as,File)?$/.test(listWords(value).join());
        // A build that unsets its filter in CI leaves the filter to us, so the filter still applies.
        if (!setting || (isUnset && conditions.some(({ truth }) => truth === 'ci')))
            return;
        const path = isUnset ? undefined : evaluatePath(value, scope);
        this.assignments.push({ setting, target, path, isUnset, origin, conditions });
    }
}
/** `excludeFilter`, `setExcludeFilter` and the old `excludeFilterConfig` all give `excludefilter`. */
function readSettingName(token) {
    if (token?.kind !== 'word')
        return undefined;
    const name = token.text.toLowerCase().replace(/^(?:[gs]et)?(?:is)?|config$/g, '');
    return SETTING_NAME.test(name) ? name : undefined;
}
function findTarget(words) {
    // tasks.spotbugsTest { … }
    const name = words.map((word) => /^(?:spot|find)bugs([A-Z]\w*)$/.exec(word)?.[1]).findLast(Boolean);
    if (name !== undefined)
        return name.charAt(0).toLowerCase() + name.slice(1);
    // tasks.withType<SpotBugsTask> { … }
    if (words.includes('SpotBugsTask') || words.includes('FindBugs')) {
        return words.some((word) => PICKS_ONE_TASK.test(word)) ? CUSTOM_TASK : plugin_settings_EVERY_TASK;
    }
    return words.includes('tasks') ? CUSTOM_TASK : plugin_settings_EXTENSION;
}
/** Undefined when the statement only reads the setting. */
function readAssignedValue(head, settingAt) {
    // val filter = spotbugs.excludeFilter
    if (splitAt(head.slice(0, settingAt), '=').length > 1 || isWord(head[0], DECLARATION_KEYWORD)) {
        return undefined;
    }
    const isGetter = isSymbol(head[settingAt + 1], '(') && isSymbol(head[settingAt + 2], ')');
    const tokensAfterSetting = head.slice(settingAt + (isGetter ? 3 : 1));
    // excludeFilter = x
    if (isSymbol(tokensAfterSetting[0], '='))
        return tokensAfterSetting.slice(1);
    // setExcludeFilter(x)
    if (isSymbol(tokensAfterSetting[0], '('))
        return listInside(tokensAfterSetting, 0);
    // excludeFilter.set(x)
    if (isSymbol(tokensAfterSetting[0], '.') && isWord(tokensAfterSetting[1], SETTER)) {
        return isSymbol(tokensAfterSetting[2], '(')
            ? listInside(tokensAfterSetting, 2)
            : tokensAfterSetting.slice(2);
    }
    // Groovy's excludeFilter x
    return tokensAfterSetting[0] && tokensAfterSetting[0].kind !== 'symbol' ? tokensAfterSetting : undefined;
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/project-blocks.js





/** Words that make no difference to which projects a block is for. */
const FILLER = (0,regex/* matchWords */.R)('rootProject gradle each forEach');
const ANY_PROJECT = Symbol('any project');
/** The positions of a block's statements, by the project that they configure. */
const indexes = new WeakMap();
/**
 * Whether a block such as `subprojects { … }` in the script of `owner` configures `target`.
 * Undefined for a block of any other kind.
 */
function project_blocks_findProjectReach(head, owner, target) {
    // project(":core") { … }
    const namedProjects = listNamedProjects(head);
    if (namedProjects)
        return namedProjects.includes(target.path) ? 'includes' : 'misses';
    const words = listMeaningfulWords(head);
    const isForAllOrSubprojects = words[0] === 'allprojects' || words[0] === 'subprojects';
    // configure(javaProjects) { … }
    const isForSomeProjects = words[0] === 'configure' && isSymbol(head[1], '(') && /projects?\b|modules/i.test(words.join(' '));
    if (!isForAllOrSubprojects && !isForSomeProjects)
        return undefined;
    const isInReach = owner === target ? !words.includes('subprojects') : isUnder(toFolder(target.path), toFolder(owner.path));
    if (!isInReach)
        return 'misses';
    // subprojects.findAll { … } picks projects in a way that only Gradle can work out.
    return isForAllOrSubprojects && words.length === 1 ? 'includes' : 'may include';
}
/** Leaves out the blocks for other projects, so that a large build is not read once for each project. */
function project_blocks_listStatementsFor(path, statements) {
    const index = getOrCreate(indexes, statements, () => {
        const positions = new Map();
        for (const [position, { head, body }] of statements.entries()) {
            for (const project of new Set((body && listNamedProjects(head)) ?? [ANY_PROJECT])) {
                append(positions, project, position);
            }
        }
        return positions;
    });
    return [ANY_PROJECT, path]
        .flatMap((project) => index.get(project) ?? [])
        .sort((a, b) => a - b)
        .map((position) => statements[position]);
}
function listMeaningfulWords(head) {
    return listWords(head).filter((word) => !FILLER.test(word));
}
/** The paths in `project(':a')`, or in a list of such calls. Undefined for any other head. */
function listNamedProjects(head) {
    const words = listMeaningfulWords(head);
    const paths = listStrings(head).map(normalizeProjectPath);
    const isPlainList = words.every((word) => ['configure', 'project', 'listOf'].includes(word) || paths.includes(normalizeProjectPath(word)));
    return isPlainList && words.includes('project') && paths.length > 0 ? paths : undefined;
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/interpreter.js









const NAMES_TOOL = /(?:spot|find)bugs/i;
const PLUGIN_ID = (0,regex/* matchWords */.R)(String.raw `com\.github\.spotbugs(-base)? findbugs SpotBugsPlugin`);
/** A block that starts with one of these words always runs. Any other block may not. */
const UNCONDITIONAL_BLOCK = (0,regex/* matchWords */.R)('plugins ext extra tasks reports xml html sarif text afterEvaluate projectsEvaluated class apply project target configure configureEach try', 'i');
/** These words make a block conditional, unless the condition is a plugin that every analysis needs, such as `java`. */
const CONDITIONAL_BLOCK = (0,regex/* matchWords */.R)('when switch catch for while doFirst doLast withId withPlugin def fun void val var');
const ALWAYS_PRESENT = (0,regex/* matchWords */.R)(String.raw `(org\.gradle\.)?java(-base)? Java(Base)?Plugin com\.github\.spotbugs.* SpotBugs(Base)?Plugin apply spotbugs[A-Z].*`);
const IRRELEVANT_BLOCKS = (/* unused pure expression or super */ null && (['dependencies', 'buildscript', 'repositories']));
function surelyRuns(words) {
    const dependsOnPlugin = words.includes('plugins') && words.length > 1;
    if (dependsOnPlugin || words.some((word) => CONDITIONAL_BLOCK.test(word))) {
        return words.some((word) => ALWAYS_PRESENT.test(word));
    }
    return words.length === 0 || words.some((word) => NAMES_TOOL.test(word) || UNCONDITIONAL_BLOCK.test(word));
}
function addConditions(context, truths) {
    const conditions = truths.flatMap((truth) => (typeof truth === 'boolean' ? [] : { truth }));
    return { ...context, conditions: [...context.conditions, ...conditions] };
}
/** Follows the scripts that configure one project, in Gradle's order, and runs nothing. */
class interpreter_Interpreter {
    scripts;
    projects;
    target;
    settings = new PluginSettings();
    variables = new Map();
    appliedScripts = new Set();
    constructor(scripts, projects, target) {
        this.scripts = scripts;
        this.projects = projects;
        this.target = target;
    }
    run() {
        for (const folder of listFoldersUp(this.target.folder).reverse()) {
            const properties = this.scripts.files.readText(joinPath(folder, 'gradle.properties'));
            for (const [, name = '', value = ''] of properties.matchAll(/^([\w.-]+)[ \t]*=(.*)/gm)) {
                this.variables.set(name, value.trim());
            }
        }
        // The root project is configured first, and the target itself last.
        for (const path of listFoldersUp(toFolder(this.target.path)).reverse()) {
            const project = this.projects.get(toGradlePath(path));
            const file = project && this.scripts.findBuildFileIn(project.folder);
            if (project && file)
                this.applyScript(file, { file, project, around: [], conditions: [] });
        }
        return this.settings;
    }
    applyScript(file, context) {
        const key = `${context.project.path} ${file}`;
        if (this.appliedScripts.has(key))
            return;
        this.appliedScripts.add(key);
        this.walk(this.scripts.readStatements(file), { ...context, file, around: [] });
    }
    getScope({ project }) {
        return { project, projects: this.projects, variables: this.variables };
    }
    walk(statements, blockContext) {
        let context = blockContext;
        let isElseTaken = false;
        for (const statement of listStatementsFor(this.target.path, statements)) {
            let { head } = statement;
            const truths = [];
            if (head[0]?.text === 'else') {
                truths.push(isElseTaken);
                head = head.slice(1);
            }
            if (head[0]?.text === 'if' && isSymbol(head[1], '(')) {
                const truth = evaluateCondition(listInside(head, 1), this.getScope(context), this.scripts.files);
                const [isReached = true] = truths;
                if (isReached === true || truth === true)
                    isElseTaken = negate(truth);
                else
                    isElseTaken = isReached === false ? false : 'unknown';
                truths.push(truth);
                head = head.slice(findClosing(head, 1) + 1);
            }
            if (truths.includes(false))
                continue;
            // After `if (…) return`, the rest of the block is conditional.
            const returnsEarly = truths.length > 0 && [head[0], statement.body?.[0]?.head[0]].some((token) => token?.text === 'return');
            if (returnsEarly && truths.every((truth) => truth === true))
                return;
            if (returnsEarly)
                context = addConditions(context, ['unknown']);
            else
                this.visit({ ...statement, head }, addConditions(context, truths));
        }
    }
    visit({ head, body, line }, context) {
        const reach = body && findProjectReach(head, context.project, this.target);
        if (body && reach) {
            const projectContext = { ...context, project: this.target, around: [] };
            if (reach !== 'misses') {
                this.walk(body, reach === 'may include' ? addConditions(projectContext, ['unknown']) : projectContext);
            }
            return;
        }
        const words = listWords(head);
        const scope = this.getScope(context);
        const around = [...context.around, ...words];
        if (context.around.at(-1) === 'plugins' || words.includes('apply'))
            this.applyPlugins(head, context);
        assignVariable({ ...context, head, scope }, this.variables);
        if (context.project === this.target && around.some((word) => NAMES_TOOL.test(word))) {
            this.settings.readStep({ ...context, head, scope, origin: { file: context.file, line } });
        }
        if (!body || IRRELEVANT_BLOCKS.includes(words[0] ?? ''))
            return;
        const isStoredClosure = isSymbol(head.at(-1), '=');
        this.walk(body, addConditions({ ...context, around }, surelyRuns(words) && !isStoredClosure ? [] : ['unknown']));
    }
    applyPlugins(head, context) {
        const words = listWords(head);
        // id("…") apply false
        if (words.at(-1) === 'false')
            return;
        // apply from: "…", apply(from = "…")
        const fromAt = head.findIndex((token) => isWord(token, /^from$/));
        if (fromAt >= 0) {
            const argument = isSymbol(head[fromAt - 1], '(') ? listInside(head, fromAt - 1) : head.slice(fromAt);
            const valueStart = /^[:=]$/.test(argument[1]?.text ?? '') ? 2 : 1;
            const file = evaluatePath(argument.slice(valueStart), this.getScope(context));
            if (file !== undefined && this.scripts.files.has(file))
                this.applyScript(file, context);
            else if (words.some((word) => NAMES_TOOL.test(word))) {
                const message = `The script ${listStrings(head).join('')} that it applies is not in the checkout.`;
                this.scripts.notes.push({ file: context.file, message, isLoss: true });
            }
            return;
        }
        // alias(libs.plugins.spotbugs), id("com.github.spotbugs")
        const aliasedId = words.includes('plugins')
            ? this.scripts.resolveAlias(words.slice(words.indexOf('plugins') + 1))
            : undefined;
        for (const id of aliasedId === undefined ? words : [aliasedId]) {
            const conventionPlugin = this.scripts.findPluginFile(id);
            if (conventionPlugin !== undefined)
                this.applyScript(conventionPlugin, context);
            else if (PLUGIN_ID.test(id) && context.project === this.target) {
                this.settings.applications.push(context.conditions);
            }
        }
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/scripts.js





const PRECOMPILED = /(?:^|\/)src\/main\/(?:kotlin|groovy)\//;
/** The project's Gradle scripts and convention plugins, each parsed once. */
class scripts_Scripts {
    files;
    notes = [];
    parsed = new Map();
    scriptFiles;
    listConventionPlugins = lazy(() => this.findPlugins());
    listCatalogs = lazy(() => this.readAll(this.files.find((name) => name.endsWith('.versions.toml'))));
    constructor(files) {
        this.files = files;
        this.scriptFiles = files
            .find((name) => /.\.gradle(?:\.kts)?$/.test(name))
            .filter((path) => !isInBuildOutput(path));
    }
    readStatements(file) {
        return getOrCreate(this.parsed, file, () => {
            try {
                return parseScript(this.files.readText(file));
            }
            catch (error) {
                this.notes.push({
                    file,
                    message: `The script was not read: ${getErrorMessage(error)}.`,
                    isLoss: true,
                });
                return [];
            }
        });
    }
    /** The script named `build`, or after its folder as some builds have it. */
    findBuildFileIn(folder) {
        return ['build', getBaseName(folder)]
            .flatMap((name) => [`${name}.gradle`, `${name}.gradle.kts`])
            .map((name) => joinPath(folder, name))
            .find((path) => this.files.has(path));
    }
    /** The source of a convention plugin of this project. */
    findPluginFile(id) {
        return this.listConventionPlugins().get(id);
    }
    /** The plugin's ID for `libs.plugins.a.b`. */
    resolveAlias(words) {
        const name = words
            .filter((word) => word !== 'get' && word !== 'pluginId')
            .map((word) => word.replace(/\W/g, ''))
            .join('[-_.]');
        const section = this.listCatalogs().split('[plugins]').slice(1).join('');
        return new RegExp(`^${name}\\s*=\\s*(?:\\{[^}]*?\\bid\\s*=\\s*)?["']([^"':]+)`, 'm').exec(section)?.[1];
    }
    /** The major version of the SpotBugs plugin, where it is written out. */
    findPluginVersion() {
        const properties = this.files.find((name) => name === 'gradle.properties');
        const text = this.readAll([...this.scriptFiles, ...properties]) + this.listCatalogs();
        const reference = /id\s*=\s*"com\.github\.spotbugs"\s*,\s*version\.ref\s*=\s*"([\w-]+)"/.exec(text)?.[1];
        const spellings = [
            /com\.github\.spotbugs(?:-base)?["']\)?[\s,]*version[\s(=]*["'](\d+)/,
            /spotbugs-gradle-plugin:(\d+)/,
            /spotbugs[-_.]?(?:gradle[-_.]?)?plugin[-_.]?(?:version)?\s*=\s*["']?(\d+)/i,
            ...(reference === undefined ? [] : [new RegExp(`^${reference}\\s*=\\s*"(\\d+)`, 'm')]),
        ];
        const version = spellings.map((spelling) => spelling.exec(text)?.[1]).find(Boolean);
        return version === undefined ? undefined : Number(version);
    }
    readAll(paths) {
        return paths.map((path) => this.files.readText(path)).join('\n');
    }
    findPlugins() {
        const plugins = new Map();
        const register = (id, className) => {
            const simple = className.replace(/.*\./, '');
            const [file] = this.files.find((name) => name.startsWith(`${simple}.`) && /\.(?:kt|groovy|java)$/.test(name));
            if (file !== undefined)
                plugins.set(id, file);
        };
        for (const file of this.scriptFiles) {
            const text = this.files.readText(file);
            if (PRECOMPILED.test(file)) {
                const name = getBaseName(file).replace(/\.gradle(?:\.kts)?$/, '');
                const prefix = /^package\s+([\w.]+)/m.exec(text)?.[1];
                plugins.set(prefix === undefined ? name : `${prefix}.${name}`, file);
            }
            for (const [block] of text.includes('implementationClass') ? text.matchAll(/\{[^{}]*\}/g) : []) {
                const [id, className] = ['id', 'implementationClass'].map((key) => new RegExp(`\\b${key}\\s*=\\s*["']([\\w.-]+)`).exec(block)?.[1]);
                if (id && className)
                    register(id, className);
            }
        }
        for (const file of this.files.find((name) => name.endsWith('.properties'))) {
            if (!getFolder(file).endsWith('resources/META-INF/gradle-plugins') || isInBuildOutput(file))
                continue;
            const className = /implementation-class\s*=\s*(\S+)/.exec(this.files.readText(file))?.[1];
            if (className)
                register(getBaseName(file).replace(/\.properties$/, ''), className);
        }
        return plugins;
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/settings.js




/** The projects of the build in `root`, by their Gradle path. `projectFolders` holds every folder that looks like a project. */
function settings_readProjects(root, settings, projectFolders) {
    const projects = new Map();
    const addProject = (path, folder, isListed) => {
        const name = path === ROOT_PROJECT ? getBaseName(folder) : getLastName(path);
        const project = { path, name, folder, isListed, outputFolder: joinPath(folder, 'build') };
        projects.set(path, project);
        return project;
    };
    const scope = {
        project: addProject(ROOT_PROJECT, root, true),
        projects,
        variables: new Map(),
    };
    const readStatement = ({ head, body = [] }, isListed) => {
        const words = listWords(head);
        const strings = listStrings(head).filter((text) => !text.includes('$'));
        const paths = strings.map(normalizeProjectPath);
        if (words[0] === 'include') {
            // include("core", "web")
            for (const path of paths)
                addProject(path, joinPath(root, toFolder(path)), isListed);
        }
        else if (words.includes('projectDir') && paths[0] !== undefined) {
            // project(":core").projectDir = file("libs/core")
            const folder = evaluatePath(splitAt(head, '=')[1] ?? [], scope);
            if (folder !== undefined)
                addProject(paths[0], folder, isListed);
        }
        else if (words[0] === 'rootProject' && words[1] === 'name')
            scope.project.name = strings[0] ?? '';
        for (const innerStatement of body)
            readStatement(innerStatement, false);
    };
    for (const statement of settings)
        readStatement(statement, true);
    // Settings may list their projects in a loop, so any other folder with a script counts as a project too.
    const listedFolders = new Set([...projects.values()].map(({ folder }) => folder));
    for (const folder of projectFolders) {
        const pathFromRoot = removeFolder(root, folder);
        if (pathFromRoot !== undefined && !listedFolders.has(folder)) {
            addProject(toGradlePath(pathFromRoot), folder, false);
        }
    }
    return projects;
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/gradle/modules.js







/** From this version on, the plugin writes no report unless it is asked to. */
const FIRST_VERSION_WITHOUT_XML = 5;
const SETTINGS_BY_KIND = {
    exclude: 'excludeFilter',
    include: 'includeFilter',
    baseline: 'baselineFile',
};
/** `buildFiles` are the project's build and settings scripts. */
function modules_readGradleModules(files, buildFiles) {
    if (buildFiles.length === 0)
        return { modules: [], notes: [] };
    const scripts = new Scripts(files);
    const settingsFiles = new Map(buildFiles
        .filter((file) => getBaseName(file).startsWith('settings'))
        .map((file) => [getFolder(file), file]));
    // A project that is configured from above has no script, but its report gives it away.
    const foldersWithReport = files
        .find((name) => name === 'main.xml')
        .flatMap((path) => /^(.+)\/build\/reports\/spotbugs\/main\.xml$/.exec(path)?.[1] ?? []);
    const folders = new Set([...buildFiles.map(getFolder), ...foldersWithReport]);
    const findBuildRoot = (folder) => listFoldersUp(folder).find((above) => settingsFiles.has(above) || getBaseName(above) === 'buildSrc') ??
        listFoldersUp(folder).findLast((above) => folders.has(above)) ??
        folder;
    const writesXmlByDefault = (scripts.findPluginVersion() ?? Infinity) < FIRST_VERSION_WITHOUT_XML;
    const modules = [];
    const notes = [];
    for (const [buildRoot, projectFolders] of groupBy(folders, findBuildRoot)) {
        const settingsFile = settingsFiles.get(buildRoot);
        const projects = readProjects(buildRoot, settingsFile ? scripts.readStatements(settingsFile) : [], projectFolders);
        for (const project of projects.values()) {
            const settings = new Interpreter(scripts, projects, project).run();
            const { assignments, applications, formats, isMainDisabled, onlyAnalyze, setUpAt, failsOnBugs } = settings;
            const { folder, outputFolder, isListed } = project;
            const tasks = unique(assignments.map(({ target }) => target)).filter((target) => target !== EXTENSION && target !== EVERY_TASK);
            const isAlwaysApplied = applications.some((conditions) => conditions.length === 0);
            modules.push({
                tool: 'gradle',
                folder,
                buildFile: scripts.findBuildFileIn(folder) ?? scripts.findBuildFileIn(buildRoot) ?? settingsFile ?? '',
                buildRoot,
                setUpAt,
                reports: [
                    ...listMovedReports(assignments, notes),
                    { path: joinPath(outputFolder, 'reports/spotbugs/*.xml'), origin: undefined },
                ],
                files: listFiles(EVERY_TASK, settings, files, notes),
                filesByTask: new Map(tasks.map((task) => [task, listFiles(task, settings, files, notes)])),
                xml: formats.get('xml') ?? (writesXmlByDefault && formats.size === 0 ? 'on' : 'off'),
                analysis: isAlwaysApplied && !isMainDisabled ? 'declared' : 'none',
                conditions: isListed ? [] : ['not listed in the settings'],
                outputFolder,
                classFolder: joinPath(outputFolder, 'classes/*/main'),
                onlyAnalyze,
                failsOnBugs,
            });
        }
    }
    return { modules, notes: [...scripts.notes, ...notes] };
}
function listMovedReports(assignments, notes) {
    const reports = [];
    for (const { setting, path, target, origin } of assignments) {
        if (setting !== 'reportsDir' && setting !== 'xmlReport')
            continue;
        if (!path)
            notes.push({ ...origin, message: UNKNOWN_REPORT_PATH, isLoss: true });
        else if (setting === 'reportsDir')
            reports.push({ path: joinPath(path, '*.xml'), origin });
        else
            reports.push({ path, task: target, origin });
    }
    return reports;
}
function listFiles(task, settings, files, notes) {
    return ['exclude', 'include', 'baseline'].flatMap((kind) => {
        const contenders = listContenders(SETTINGS_BY_KIND[kind], task, settings);
        const [first] = contenders;
        if (!first)
            return [];
        // An include filter that does not apply would hide bugs, so it counts only without any condition.
        const isFirstSure = kind === 'include' ? first.conditions.length === 0 : modules_surelyRuns(first, settings);
        const isSettled = isFirstSure && contenders.every(({ path, isUnset }) => path === first.path && isUnset === first.isUnset);
        return (isSettled && first.path !== undefined ? [first] : contenders)
            .filter(({ isUnset }) => !isUnset)
            .map(({ setting, path, origin }) => {
            if (path !== undefined && files.read(path)) {
                return { kind, path, origin, isConditional: !isSettled && kind !== 'baseline' };
            }
            const why = path === undefined ? 'only Gradle can work out its value' : `${path} is not in the checkout`;
            notes.push({ ...origin, message: `${setting} could not be resolved: ${why}.`, isLoss: true });
            return { kind, origin, isConditional: true };
        });
    });
}
/** The last assignment that surely runs, and any later assignments that may run. */
function listContenders(setting, task, settings) {
    const assignments = settings.assignments.filter((assignment) => assignment.setting === setting);
    // A task's own setting beats the extension's.
    const weakestFirst = [
        ...assignments.filter(({ target }) => target === EXTENSION),
        ...assignments.filter(({ target }) => target === EVERY_TASK || target === task),
    ];
    return weakestFirst.slice(Math.max(0, weakestFirst.findLastIndex((assignment) => modules_surelyRuns(assignment, settings))));
}
function modules_surelyRuns({ conditions }, { applications }) {
    // A branch that also applies the plugin was taken, or there would be no report.
    const appliesPlugin = (condition) => applications.length > 0 && applications.every((application) => application.includes(condition));
    return conditions.every((condition) => condition.truth === 'local' || appliesPlugin(condition));
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/maven/pom.js


const IRRELEVANT = ['dependencies', 'dependencyManagement', 'developers', 'contributors', 'repositories'];
function readPom(files, file) {
    const root = xml_file_readBuildXml(files, file, IRRELEVANT);
    return {
        file,
        folder: (0,paths/* getFolder */.L2)(file),
        artifactId: xml_file_findText(root, 'artifactId'),
        groupId: xml_file_findText(root, 'groupId') ?? xml_file_findText(root, 'parent', 'groupId'),
        outsideProfiles: readLayer(file, root, undefined),
        profiles: xml_file_findChildren(root, 'profiles').map((profile) => readLayer(file, profile, xml_file_findText(profile, 'id') ?? 'default')),
    };
}
function readLayer(file, element, profile) {
    const findSpotBugsPlugin = (...names) => {
        const plugins = xml_file_findChildren(element, ...names, 'plugins');
        const findPluginNamed = (id) => plugins.findLast((plugin) => xml_file_findText(plugin, 'artifactId') === id);
        return findPluginNamed('spotbugs-maven-plugin') ?? findPluginNamed('findbugs-maven-plugin');
    };
    const plugins = [
        ...xml_file_findChildren(element, 'build', 'pluginManagement', 'plugins'),
        ...xml_file_findChildren(element, 'build', 'plugins'),
    ];
    return {
        file,
        element,
        profile,
        properties: new Map(xml_file_findChildren(element, 'properties').map((property) => [property.name, property])),
        managed: findSpotBugsPlugin('build', 'pluginManagement'),
        declared: findSpotBugsPlugin('build'),
        reporting: findSpotBugsPlugin('reporting'),
        folderProperties: new Map(plugins.flatMap(readFolderProperties)),
    };
}
/** build-helper-maven-plugin and directory-maven-plugin are the usual ways to name the project root. */
function readFolderProperties(plugin) {
    return xml_file_findChildren(plugin, 'executions').flatMap((execution) => {
        const goals = pom_readGoals(execution);
        const readSetting = (...names) => xml_file_findText(execution, 'configuration', ...names) ?? xml_file_findText(plugin, 'configuration', ...names);
        if (goals.includes('rootlocation')) {
            return [[readSetting('rootLocationProperty') ?? 'rootlocation', undefined]];
        }
        if (!goals.some((goal) => /^(?:highest-basedir|execution-root|directory-of)$/.test(goal)))
            return [];
        return [[readSetting('property') ?? '', readSetting('project', 'artifactId')]];
    });
}
function pom_readGoals(execution) {
    return xml_file_findChildren(execution, 'goals').map(({ text }) => text.trim());
}
function findParentElement({ outsideProfiles: layer }) {
    return xml_file_findChild(layer.element, 'parent');
}
function pom_readExecutionId(execution) {
    return findText(execution, 'id') ?? 'default';
}
function pom_isAggregator({ outsideProfiles }) {
    return xml_file_findText(outsideProfiles.element, 'packaging') === 'pom';
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/maven/model.js







/** These name the folder that Maven was started in, and the folder that holds `.mvn`. */
const START_FOLDER_PROPERTIES = (/* unused pure expression or super */ null && ([
    'session.executionRootDirectory',
    'session.topDirectory',
    'user.dir',
    'rootlocation',
]));
const DOT_MVN_PROPERTIES = (/* unused pure expression or super */ null && (['maven.multiModuleProjectDirectory', 'session.rootDirectory', 'rootDirectory']));
const BASEDIR = (0,regex/* matchWords */.R)(String.raw `basedir basedir\.absolutePath basedir\.path baseUri`);
function model_locateElement({ element, layer }) {
    return { file: layer.file, line: element.line };
}
/** One module's effective POM under one set of profiles, as far as SpotBugs goes. */
class model_Model {
    reactor;
    lineage;
    layers;
    executionId;
    pom;
    /** The folder in which Maven is started. */
    top;
    /** `spotbugs`, or `findbugs` for the old plugin. */
    prefix;
    /** The plugin's elements that reach this module, the weakest first. */
    plugins;
    commandLine;
    /** `layers` come weakest first. The configuration of the execution `executionId` is added to them. */
    constructor(reactor, lineage, layers, executionId = 'default-cli') {
        this.reactor = reactor;
        this.lineage = lineage;
        this.layers = layers;
        this.executionId = executionId;
        this.pom = lineage.at(-1);
        this.top = reactor.findTopPom(this.pom).folder;
        this.commandLine = reactor.readCommandLineIn(this.top);
        const plugins = ['managed', 'declared'].flatMap((section) => layers.flatMap((layer) => {
            const element = layer[section];
            const isInherited = layer.file === this.pom.file || findText(element, 'inherited') !== 'false';
            return element && isInherited ? { element, layer } : [];
        }));
        const spotBugsPlugins = plugins.filter(({ element }) => findText(element, 'artifactId') !== 'findbugs-maven-plugin');
        const isFindBugs = plugins.length > 0 && spotBugsPlugins.length === 0;
        this.prefix = isFindBugs ? 'findbugs' : 'spotbugs';
        this.plugins = isFindBugs ? plugins : spotBugsPlugins;
    }
    get isDeclared() {
        return this.plugins.some(({ element, layer }) => element === layer.declared);
    }
    get executions() {
        return this.plugins.flatMap(({ element }) => findChildren(element, 'executions'));
    }
    get outputFolder() {
        return this.expand('${project.build.directory}');
    }
    get reportFolderSetting() {
        return this.readConfiguration(`${this.prefix}XmlOutputDirectory`);
    }
    get reportFolder() {
        return resolveExpanded(this.pom.folder, this.reportFolderSetting?.value ?? this.outputFolder);
    }
    selectExecution(id) {
        return new model_Model(this.reactor, this.lineage, this.layers, id);
    }
    /** `<configuration>` beats a property such as `spotbugs.skip`, and a module's value replaces its parent's. */
    readSetting(parameter, propertyName = parameter) {
        const setting = this.readConfiguration(parameter);
        if (setting || overridesParents(this.findConfigurations(parameter)[0]?.element))
            return setting;
        const property = this.findProperty(`${this.prefix}.${propertyName}`);
        const value = property && this.expand(property.value);
        return value ? { ...property, value } : undefined;
    }
    /** The entries of a parameter such as `excludeFilterFiles`. */
    list(parameter) {
        const entries = [];
        for (const { element, layer } of this.findConfigurations(parameter)) {
            entries.push(...element.children.map((child) => this.toSetting({ element: child, layer })));
            if (element.attributes['combine.children'] !== 'append')
                break;
        }
        return entries.length > 0 ? entries : [this.readSetting(parameter)].filter(isDefined);
    }
    expand(text) {
        return expandProperties(text, (name) => this.findBuiltIn(name) ?? this.findProperty(name)?.value ?? this.findRuntimeFolder(name));
    }
    readConfiguration(parameter) {
        const [configuration] = this.findConfigurations(parameter);
        const setting = configuration && this.toSetting(configuration);
        return setting?.value ? setting : undefined;
    }
    findProperty(name) {
        const flag = this.commandLine.properties.get(name);
        if (flag) {
            return {
                value: flag.value,
                origin: { file: joinPath(this.commandLine.folder, '.mvn/maven.config'), line: flag.line },
            };
        }
        const layer = this.layers.findLast(({ properties }) => properties.has(name));
        const element = layer?.properties.get(name);
        return layer && element && { value: element.text.trim(), origin: model_locateElement({ element, layer }) };
    }
    /** The elements that set a parameter, the strongest first. An empty element inherits, unless it overrides. */
    findConfigurations(parameter) {
        const executions = this.plugins.flatMap(({ element, layer }) => findChildren(element, 'executions')
            .filter((execution) => readExecutionId(execution) === this.executionId)
            .map((execution) => ({ element: execution, layer })));
        const configurations = [];
        for (const { element: owner, layer } of [...this.plugins, ...executions].reverse()) {
            const block = findChild(owner, 'configuration');
            const element = findChild(block, parameter);
            if (element &&
                (overridesParents(element) || element.text.trim() !== '' || element.children.length > 0)) {
                configurations.push({ element, layer });
            }
            if (overridesParents(element) || overridesParents(block))
                break;
        }
        return configurations;
    }
    toSetting(configuration) {
        return { value: this.expand(configuration.element.text.trim()), origin: model_locateElement(configuration) };
    }
    /** Such as `basedir`, `project.parent.basedir` or `project.build.directory`. */
    findBuiltIn(name) {
        const [, parents = '', field = ''] = /^(?:project\.|pom\.)?((?:parent\.)*)(.*)$/s.exec(name) ?? [];
        const generationsUp = parents.length / 'parent.'.length;
        const pom = this.lineage.toReversed()[generationsUp];
        if (!pom)
            return undefined;
        const readBuildFolder = (element, usualFolder) => {
            const folder = this.layers.map((layer) => findText(layer.element, 'build', element)).findLast(Boolean) ?? usualFolder;
            return /^[$/]/.test(folder) ? folder : `\${basedir}/${folder}`;
        };
        if (BASEDIR.test(field))
            return toAbsoluteForm(pom.folder);
        if (field === 'basedir.parent')
            return `${toAbsoluteForm(pom.folder)}/..`;
        if (field === 'artifactId' && name !== field)
            return pom.artifactId;
        if (field === 'build.directory')
            return readBuildFolder('directory', 'target');
        if (field === 'build.outputDirectory') {
            return readBuildFolder('outputDirectory', '${project.build.directory}/classes');
        }
        return field === 'reporting.outputDirectory' ? '${project.build.directory}/site' : undefined;
    }
    /** A folder that Maven or a helper plugin sets while it runs. */
    findRuntimeFolder(name) {
        if (DOT_MVN_PROPERTIES.includes(name.replace(/^project\./, ''))) {
            return toAbsoluteForm(this.commandLine.folder);
        }
        const layer = this.layers.findLast(({ folderProperties }) => folderProperties.has(name));
        if (!layer && !START_FOLDER_PROPERTIES.includes(name))
            return undefined;
        const artifactId = layer?.folderProperties.get(name);
        if (artifactId === undefined)
            return toAbsoluteForm(this.top);
        const [module] = this.reactor.findByArtifactId(this.expand(artifactId.replace(`\${${name}}`, '')));
        return module && toAbsoluteForm(module.folder);
    }
}
function overridesParents(element) {
    return element?.attributes['combine.self'] === 'override';
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/maven/named-files.js





const PARAMETERS = { exclude: 'excludeFilterFile', include: 'includeFilterFile', baseline: 'excludeBugsFile' };
/** The files of one kind that a model names. Adds a note for each file that is not in the checkout. */
function named_files_findNamedFiles(reactor, model, kind, notes = []) {
    const parameter = PARAMETERS[kind];
    // The plugin applies `excludeFilterFile` and `excludeFilterFiles` side by side.
    const settings = [model.readSetting(parameter), ...model.list(`${parameter}s`)].filter(isDefined);
    const files = [];
    for (const { value, origin } of settings) {
        for (const entry of value
            .split(',')
            .map((part) => part.trim())
            .filter(Boolean)) {
            const [unsetProperty] = /\$\{[^}]*\}/.exec(entry) ?? [];
            const path = unsetProperty ? undefined : findFile(reactor, model, entry);
            if (path !== undefined) {
                files.push({ kind, path, origin });
                continue;
            }
            const why = unsetProperty
                ? `${unsetProperty} is not set in the build files`
                : `${toReadableForm(entry)} is not in the checkout`;
            // Maven takes a value that is just one unset property for no filter.
            notes.push({
                ...origin,
                message: `${parameter} could not be resolved: ${why}.`,
                isLoss: unsetProperty !== entry,
            });
        }
    }
    return files;
}
/** The plugin tries Maven's working directory, then the module, then its own classpath. */
function findFile(reactor, model, entry) {
    const isFile = (path) => path !== undefined && reactor.files.read(path) !== undefined;
    const onDisk = [model.top, model.pom.folder].map((folder) => resolveIn(folder, entry)).find(isFile);
    if (onDisk !== undefined || isAbsoluteForm(entry))
        return onDisk;
    const dependencies = [
        ...model.plugins.flatMap(({ element }) => findChildren(element, 'dependencies')),
        ...model.layers.flatMap(({ element }) => findChildren(element, 'build', 'extensions')),
    ];
    const modulesOnClasspath = dependencies.flatMap((dependency) => reactor.findByArtifactId(model.expand(findText(dependency, 'artifactId') ?? '')));
    const resource = entry.replace(/^(?:classpath:)?\/*/, '');
    const usualResource = modulesOnClasspath
        .map(({ folder }) => joinPath(folder, `src/main/resources/${resource}`))
        .find(isFile);
    if (usualResource !== undefined || modulesOnClasspath.length === 0)
        return usualResource;
    const candidates = reactor.files
        .find((name) => name === getBaseName(resource))
        .filter((path) => endsWithPath(path, resource) && !isInBuildOutput(path));
    return getOnly(candidates.filter((path) => modulesOnClasspath.some(({ folder }) => isUnder(path, folder))));
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/maven/module-files.js





/** The filters and baselines of a module. Those of a profile or execution that may not have run are conditional. */
function module_files_listModuleFiles(reactor, models, notes) {
    const { usual, inCi, bare, optional } = models;
    const executionModels = usual.executions.map((execution) => usual.selectExecution(readExecutionId(execution)));
    const variants = [usual, ...optional.map(({ model }) => model), ...executionModels];
    const chosenModel = chooseModel(reactor, models, variants);
    const excludes = findNamedFiles(reactor, chosenModel, 'exclude', notes);
    // An include filter that does not apply would hide bugs, so it counts only if every variant has it.
    const includes = findNamedFiles(reactor, chosenModel, 'include', notes).filter(({ path }) => [inCi, bare, ...variants].every((model) => findNamedFiles(reactor, model, 'include').some((file) => file.path === path)));
    for (const { file, reporting } of excludes.length === 0 ? usual.layers : []) {
        const line = findChild(reporting, 'configuration', 'excludeFilterFile')?.line;
        const message = 'The spotbugs and check goals ignore a filter under <reporting>.';
        if (line !== undefined)
            notes.push({ file, line, message, isLoss: false });
    }
    const sureFiles = [...excludes, ...includes, ...findNamedFiles(reactor, chosenModel, 'baseline', notes)];
    const otherFiles = ['exclude', 'include', 'baseline']
        .flatMap((kind) => variants.flatMap((model) => findNamedFiles(reactor, model, kind)))
        .filter(({ path }) => !sureFiles.some((file) => file.path === path));
    return [
        ...sureFiles,
        ...uniqueBy(otherFiles, ({ path }) => path).map((file) => ({ ...file, isConditional: true })),
    ];
}
/** The profile or execution under which the analysis most likely ran. */
function chooseModel(reactor, { usual, optional }, variants) {
    const listExcludes = (model) => findNamedFiles(reactor, model, 'exclude').map(({ path }) => path);
    const describeExcludes = (model) => listExcludes(model).join();
    // The plugin copies each file that it applies beside its report.
    const wasApplied = (model) => {
        const excludes = listExcludes(model);
        const readCopy = (path) => reactor.files.read(joinPath(model.reportFolder ?? ROOT_FOLDER, getBaseName(path)));
        return (excludes.length > 0 &&
            excludes.every((path) => readCopy(path)?.equals(reactor.files.read(path))));
    };
    const usualExcludes = describeExcludes(usual);
    const rivals = variants.filter((model) => describeExcludes(model) !== usualExcludes);
    const appliedModel = rivals.length > 0 && [usual, ...rivals].find(wasApplied);
    if (appliedModel)
        return appliedModel;
    if (usualExcludes !== '')
        return usual;
    // Where only one profile or execution sets the plugin up, a report means that it ran.
    const profiles = optional
        .map(({ model }) => model)
        .filter(({ plugins }) => plugins.length > 0 && usual.plugins.length === 0);
    // Only the `spotbugs` goal reads its execution's configuration. `check` starts an analysis of its own.
    const executions = usual.executions
        .filter((execution) => readGoals(execution).includes(usual.prefix))
        .map((execution) => usual.selectExecution(readExecutionId(execution)));
    return getOnly(uniqueBy([...profiles, ...executions], describeExcludes)) ?? usual;
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/maven/profiles.js




/**
 * When a profile is active, from the least to the most certain. `on` and `off` follow from the checkout alone.
 * `optional` needs a flag, a property or a certain machine. `usual` holds for a plain `mvn` command, and `local` is
 * a usual profile that CI turns off.
 */
const ACTIVITIES = (/* unused pure expression or super */ null && (['off', 'optional', 'local', 'usual', 'on']));
const USUALLY_ACTIVE = (/* unused pure expression or super */ null && (['on', 'usual', 'local']));
const profiles_CI_VARIABLE = /^!?env\.(?:CI|GITHUB_\w+)$/;
/** Such as `[11,)`. */
const OPEN_JDK_RANGE = /^[[(]\s*(\d+)[\d.]*\s*,\s*[)\]]$/;
function profiles_buildModels(reactor, lineage) {
    const withoutProfiles = new Model(reactor, lineage, lineage.map(({ outsideProfiles }) => outsideProfiles));
    const { commandLine } = withoutProfiles;
    const allProfiles = lineage.flatMap(({ profiles }) => profiles);
    const activities = new Map(allProfiles.map((layer) => [layer, decideActivity(layer, withoutProfiles, reactor)]));
    const isOnByDefault = ({ element, profile = '' }) => findText(element, 'activation', 'activeByDefault') === 'true' &&
        !commandLine.profiles.includes(`!${profile}`);
    const createModel = (activeKinds, extraProfile) => {
        const layers = lineage.flatMap(({ outsideProfiles, profiles }) => {
            const activeProfiles = profiles.filter((layer) => layer.profile === extraProfile || activeKinds.includes(activities.get(layer) ?? 'off'));
            return [
                outsideProfiles,
                ...(activeProfiles.length > 0 ? activeProfiles : profiles.filter(isOnByDefault)),
            ];
        });
        return new Model(reactor, lineage, layers);
    };
    const optionalProfiles = allProfiles
        .filter((layer) => activities.get(layer) === 'optional' &&
        (layer.managed ?? layer.declared ?? layer.properties.size > 0))
        .map(({ profile = '' }) => profile);
    return {
        usual: createModel(USUALLY_ACTIVE),
        inCi: createModel(['on', 'usual']),
        bare: createModel(['on']),
        optional: unique(optionalProfiles).map((profile) => ({
            profile,
            model: createModel(USUALLY_ACTIVE, profile),
        })),
    };
}
function decideActivity({ element, declared, profile = '' }, model, reactor) {
    const { profiles, properties } = model.commandLine;
    if (profiles.includes(`!${profile}`))
        return 'off';
    if (profiles.includes(profile))
        return 'on';
    const bindsPlugin = findChildren(declared, 'executions').length > 0 && !model.isDeclared;
    const conditions = findChildren(element, 'activation').filter(({ name }) => name !== 'activeByDefault');
    const activities = conditions.map((condition) => {
        if (condition.name === 'file')
            return checkFile(condition, model, reactor.files);
        if (condition.name === 'property')
            return checkProperty(condition, properties);
        return condition.name === 'jdk' ? checkJdk(condition, bindsPlugin) : 'optional';
    });
    // All conditions must hold, so the least certain one decides.
    return ACTIVITIES.find((activity) => activities.includes(activity)) ?? 'optional';
}
function checkFile(condition, model, files) {
    const neededFile = findText(condition, 'exists');
    const path = resolveExpanded(model.pom.folder, model.expand(neededFile ?? findText(condition, 'missing') ?? ''));
    if (path === undefined)
        return 'optional';
    return files.has(path) === (neededFile !== undefined) ? 'on' : 'off';
}
function checkProperty(condition, properties) {
    const [name = '', value = ''] = [findText(condition, 'name'), findText(condition, 'value')];
    const isNegated = name.startsWith('!') || value.startsWith('!');
    const flag = properties.get(name.replace(/^!/, ''));
    if (flag) {
        const matches = value === '' || value.replace(/^!/, '') === flag.value;
        return matches === isNegated ? 'off' : 'on';
    }
    if (!isNegated)
        return 'optional';
    return profiles_CI_VARIABLE.test(name) ? 'local' : 'usual';
}
function checkJdk(condition, bindsPlugin) {
    const [, lowestVersion] = OPEN_JDK_RANGE.exec(condition.text.trim()) ?? [];
    if (lowestVersion === undefined)
        return 'optional';
    // SpotBugs needs Java 8 anyway. And if only this profile runs SpotBugs, then a report shows that it was active.
    return Number(lowestVersion) <= 8 || bindsPlugin ? 'usual' : 'optional';
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/maven/modules.js









function modules_readMavenModules(reactor) {
    const modules = [];
    const notes = [];
    for (const pom of reactor.poms) {
        const lineage = reactor.listLineage(pom);
        if (!lineage) {
            notes.push({
                file: pom.file,
                message: 'This POM was not read, because its parents form a cycle.',
                isLoss: true,
            });
            continue;
        }
        const moduleNotes = [];
        modules.push(describeModule(reactor, buildModels(reactor, lineage), moduleNotes));
        notes.push(...moduleNotes.map((note) => ({ ...note, folders: [pom.folder] })));
    }
    return { modules, notes: [...reactor.notes, ...notes] };
}
function describeModule(reactor, models, notes) {
    const { usual, optional } = models;
    const { pom } = usual;
    const allModels = [usual, ...optional.map(({ model }) => model)];
    const reports = uniqueBy(allModels.flatMap((model) => findReport(model, notes)), ({ path }) => path).reverse();
    const [plugin] = allModels.flatMap(({ plugins }) => plugins);
    const analysis = decideAnalysis(models);
    const onlyAnalyze = findFirst(allModels, (model) => model.readSetting('onlyAnalyze'));
    const classFolder = usual.readSetting('classFilesDirectory')?.value ?? usual.expand('${project.build.outputDirectory}');
    const conditions = reactor.findProfilesThatList(pom).map((profile) => `module of ${profile}`);
    const declaringProfile = optional.find(({ model }) => model.isDeclared)?.profile;
    if (!usual.isDeclared && declaringProfile !== undefined)
        conditions.unshift(`-P${declaringProfile}`);
    return {
        tool: 'maven',
        folder: pom.folder,
        buildFile: pom.file,
        setUpAt: plugin && locateElement(plugin),
        buildRoot: usual.top,
        // An aggregator often inherits a path that exists only in its modules, which is not worth a note.
        files: listModuleFiles(reactor, models, analysis === 'none' ? [] : notes),
        filesByTask: new Map(),
        conditions,
        onlyAnalyze: onlyAnalyze && { ...onlyAnalyze, isSure: usual.readSetting('onlyAnalyze') !== undefined },
        reports,
        xml: 'on',
        analysis,
        outputFolder: resolveExpanded(pom.folder, usual.outputFolder) ?? joinPath(pom.folder, 'target'),
        classFolder: resolveExpanded(pom.folder, classFolder) ?? joinPath(pom.folder, 'target/classes'),
        failsOnBugs: usual.readSetting('failOnError')?.value !== 'false',
        failThreshold: usual.readSetting('failThreshold'),
    };
}
function findReport(model, notes) {
    const { prefix, reportFolder } = model;
    const fileName = model.readSetting(`${prefix}XmlOutputFilename`, 'outputXmlFilename');
    const origin = (fileName ?? model.reportFolderSetting)?.origin;
    const path = reportFolder === undefined
        ? undefined
        : resolveExpanded(reportFolder, fileName?.value ?? `${prefix}Xml.xml`);
    if (path !== undefined)
        return [{ path, origin }];
    notes.push({ file: model.pom.file, ...origin, message: UNKNOWN_REPORT_PATH, isLoss: true });
    return [];
}
function decideAnalysis({ usual, inCi, optional }) {
    const profileModels = optional.map(({ model }) => model);
    const phases = new Map(usual.executions.map((execution) => [readExecutionId(execution), findText(execution, 'phase')]));
    const isUnbound = phases.size > 0 && [...phases.values()].every((phase) => phase === 'none' || phase === '');
    if (isUnbound || isAggregator(usual.pom))
        return 'none';
    // A parent's profile that skips every module, such as for a quick build, says nothing about this module.
    const localProfileModels = profileModels.filter((model) => model.readSetting('skip')?.origin.file === usual.pom.file);
    const executionModels = [...phases.keys()].map((id) => usual.selectExecution(id));
    const maySkip = (model) => (model.readSetting('skip')?.value ?? 'false') !== 'false';
    if ([usual, inCi, ...localProfileModels, ...executionModels].some(maySkip))
        return 'none';
    return [usual, ...profileModels].some((model) => model.isDeclared) ? 'declared' : 'possible';
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/maven/flags.js
const flags_WORD = /(?:[^\s"']|"[^"]*"|'[^']*')+/g;
const FLAG = /^(?:(-D|--define)|-P|--activate-profiles)=?(.*)$/s;
/** The `-D` and `-P` flags of a command or of `.mvn/maven.config`, however they are spelt. */
function readMavenFlags(text) {
    const words = text.split('\n').flatMap((lineText, index) => (lineText.replace(/^\s*#.*/, '').match(flags_WORD) ?? []).map((word) => ({
        word: word.replace(/["']/g, ''),
        line: index + 1,
    })));
    const properties = new Map();
    const profiles = [];
    for (let next; (next = words.shift());) {
        const [flag, isProperty, attachedValue] = FLAG.exec(next.word) ?? [];
        if (flag === undefined)
            continue;
        const argument = (attachedValue || words.shift()?.word) ?? '';
        const [, name = '', value = 'true'] = /^([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
        if (isProperty)
            properties.set(name, { value, line: next.line });
        else
            profiles.push(...argument.split(',').map(normalizeProfile));
    }
    return { properties, profiles };
}
/** `+ci` and `?ci` give `ci`, and `-ci` gives `!ci`. */
function normalizeProfile(writtenId) {
    return writtenId
        .trim()
        .replace(/^-/, '!')
        .replace(/^\+/, '')
        .replace(/^(!?)\?/, '$1');
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/maven/reactor.js







/** The POMs of a project, and how they inherit from and aggregate one another. */
class reactor_Reactor {
    files;
    pomFiles;
    flags;
    notes = [];
    byFile = new Map();
    byArtifact;
    aggregators = new Map();
    parents = new Map();
    commandLines = new Map();
    listingProfiles = new Map();
    poms;
    /** `flags` are the Maven command's flags, if the command is known. */
    constructor(files, pomFiles, flags = '') {
        this.files = files;
        this.pomFiles = pomFiles;
        this.flags = flags;
        const poms = new Set(pomFiles.flatMap((file) => this.readPomAt(file) ?? []));
        for (const pom of poms) {
            for (const layer of [pom.outsideProfiles, ...pom.profiles]) {
                for (const module of this.listModulesIn(pom, layer)) {
                    poms.add(module);
                    // The modules outside the profiles come first, so a module that is listed there too needs no profile.
                    if (this.aggregators.has(module))
                        continue;
                    this.aggregators.set(module, pom);
                    this.listingProfiles.set(module, layer.profile);
                }
            }
        }
        this.poms = [...poms];
        this.byArtifact = (0,collections/* groupBy */.$z)(this.poms, ({ artifactId }) => artifactId);
    }
    /** The POM and its ancestors in the checkout, the oldest first. Undefined when they go in a circle. */
    listLineage(pom) {
        const lineage = [];
        for (let next = pom; next; next = this.findParent(next)) {
            if (lineage.includes(next))
                return undefined;
            lineage.unshift(next);
        }
        return lineage;
    }
    /** The POM on which Maven is run to build this one. */
    findTopPom(pom) {
        return this.listAggregatorsUp(pom).at(-1) ?? pom;
    }
    /** The POM itself, then the POM that lists it as a module, and so on. */
    listAggregatorsUp(pom) {
        const chain = new Set([pom]);
        for (const chainedPom of chain)
            chain.add(this.aggregators.get(chainedPom) ?? chainedPom);
        return [...chain];
    }
    findByArtifactId(artifactId) {
        return artifactId === undefined ? [] : (this.byArtifact.get(artifactId) ?? []);
    }
    readCommandLineIn(projectRoot) {
        return (0,collections/* getOrCreate */.Ic)(this.commandLines, projectRoot, () => {
            const isRoot = (above) => this.files.has((0,paths/* joinPath */.uJ)(above, '.mvn')) ||
                this.byFile.get((0,paths/* joinPath */.uJ)(above, 'pom.xml'))?.outsideProfiles.element.attributes.root === 'true';
            const folder = (0,paths/* listFoldersUp */.Zf)(projectRoot).find(isRoot) ?? projectRoot;
            return {
                folder,
                ...readMavenFlags(`${this.files.readText((0,paths/* joinPath */.uJ)(folder, '.mvn/maven.config'))}\n${this.flags}`),
            };
        });
    }
    /** The profiles without which a POM is no module of its build. */
    findProfilesThatList(pom) {
        return this.listAggregatorsUp(pom).flatMap((module) => this.listingProfiles.get(module) ?? []);
    }
    readPomAt(file) {
        return (0,collections/* getOrCreate */.Ic)(this.byFile, file, () => {
            try {
                return readPom(this.files, file);
            }
            catch (error) {
                this.notes.push({ message: `A build file was not read: ${(0,errors/* getErrorMessage */.u1)(error)}`, isLoss: true });
                return undefined;
            }
        });
    }
    /** The POM that a path in another POM leads to. The path names a file or its folder. */
    follow(from, written) {
        const path = locations_resolveIn(from.folder, written);
        const file = path === undefined || path.endsWith('.xml') ? path : (0,paths/* joinPath */.uJ)(path, 'pom.xml');
        return file !== undefined && (this.byFile.has(file) || this.files.has(file))
            ? this.readPomAt(file)
            : undefined;
    }
    listModulesIn(pom, { element, profile }) {
        const lists = ['modules', 'subprojects'].flatMap((name) => xml_file_findChild(element, name) ?? []);
        const modelVersion = xml_file_findText(element, 'modelVersion') ?? (0,paths/* getBaseName */.J)(element.attributes.xmlns ?? '');
        const isMaven4 = modelVersion !== '' && modelVersion !== '4.0.0';
        // Where no module is listed, Maven 4 takes each folder that has a POM.
        if (isMaven4 && lists.length === 0 && profile === undefined && pom_isAggregator(pom)) {
            return this.pomFiles
                .filter((file) => file !== pom.file && (0,paths/* getFolder */.L2)((0,paths/* getFolder */.L2)(file)) === pom.folder)
                .flatMap((file) => this.readPomAt(file) ?? []);
        }
        return lists.flatMap(({ children }) => children).flatMap(({ text }) => this.follow(pom, text) ?? []);
    }
    findParent(pom) {
        return (0,collections/* getOrCreate */.Ic)(this.parents, pom, () => {
            const parent = findParentElement(pom);
            if (!parent)
                return undefined;
            const [artifactId, groupId] = [xml_file_findText(parent, 'artifactId'), xml_file_findText(parent, 'groupId')];
            const isUnknown = (id) => id === undefined || id.includes('$');
            const fits = (other) => (artifactId === undefined || artifactId === other.artifactId) &&
                (groupId === other.groupId || isUnknown(groupId) || isUnknown(other.groupId));
            const path = xml_file_findText(parent, 'relativePath') ?? '..';
            const pomAtPath = path === '' ? undefined : this.follow(pom, path);
            if (pomAtPath && fits(pomAtPath))
                return pomAtPath;
            const elsewhere = (0,collections/* getOnly */.p6)(this.findByArtifactId(artifactId).filter((other) => other !== pom && fits(other)));
            if (elsewhere)
                return elsewhere;
            this.notes.push({
                file: pom.file,
                line: parent.line,
                message: `The parent ${artifactId ?? ''} is not in the checkout, so its SpotBugs settings are not known.`,
                isLoss: false,
            });
            return undefined;
        });
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/build.js










const GRADLE_FILE = /^(?:build|settings)\.gradle(?:\.kts)?$/;
const BUILD_CONFIGURATION = (0,regex/* matchWords */.R)(String.raw `.*pom.*\.xml build\.xml maven\.config gradle\.properties .+\.gradle(\.kts)? .+\.versions\.toml`);
const TEST_FIXTURE = /(?:^|\/)src\/(?:it|\w*[tT]est|main\/resources)\//;
/** Whether a change to this file can change what the build gives to SpotBugs. */
function mayConfigureBuild(path) {
    return BUILD_CONFIGURATION.test(getBaseName(path));
}
/** The files that are part of the build, and not a test's fixture or a copy in the build's output. */
function findBuildFiles(files, isWanted) {
    // `build/pom.xml` belongs to a module that is called build.
    const isCopy = (path) => (0,layout/* isInBuildOutput */.ZV)(path.replace(/(?:^|\/)build\/(?=pom\.xml$)/, ''));
    return files.find(isWanted).filter((path) => !TEST_FIXTURE.test(path) && !isCopy(path));
}
/** What the project's build files say of SpotBugs. They are read, never run, and none can fail the step. */
class Build {
    modules;
    notes;
    byFolder = new Map();
    byReport = new Map();
    groupByReportFile = lazy(() => indexBy(this.modules, ({ reports }) => reports.map(({ path }) => path.replace('*.xml', 'main.xml'))));
    constructor(files) {
        const buildFiles = findBuildFiles(files, (name) => name === 'pom.xml' || name === 'build.xml' || GRADLE_FILE.test(name));
        const poms = buildFiles.filter((path) => getBaseName(path) === 'pom.xml');
        const builds = [
            attempt('Maven', () => readMavenModules(new Reactor(files, poms))),
            attempt('Gradle', () => readGradleModules(files, buildFiles.filter((path) => GRADLE_FILE.test(getBaseName(path))))),
            attempt('Ant', () => readAntModules(files, buildFiles.filter((path) => getBaseName(path) === 'build.xml'))),
        ];
        this.modules = builds.flatMap(({ modules }) => modules);
        this.notes = mergeEqualNotes(builds.flatMap(({ notes }) => notes));
        // A folder whose POM could not be read is not part of the module around it.
        for (const pom of poms)
            this.byFolder.set(getFolder(pom), []);
        for (const module of this.modules) {
            append(this.byFolder, module.folder, module);
            for (const { path, task } of module.reports)
                getOrCreate(this.byReport, path, () => ({ module, task }));
        }
    }
    /** The module whose build writes a report to this path. */
    findWriter(report) {
        return report === undefined ? undefined : this.lookUpReport(report)?.module;
    }
    /** Every module that writes this very file. Each overwrites the report of the module before it. */
    listWriters(report) {
        return this.groupByReportFile().get(report) ?? [];
    }
    /** The modules of each build in the project. */
    groupModulesByBuild() {
        return [...groupBy(this.modules, ({ tool, buildRoot }) => `${tool} ${buildRoot}`).values()];
    }
    /** The module in exactly this folder. If the folder has two builds, the build that sets SpotBugs up wins. */
    findModuleIn(folder) {
        const modules = this.byFolder.get(folder);
        return modules?.find(({ analysis }) => analysis === 'declared') ?? modules?.[0];
    }
    /** The innermost module that holds a path. */
    findModuleAround(path) {
        const folder = listFoldersUp(getFolder(path)).find((above) => this.byFolder.has(above));
        return folder === undefined ? undefined : this.findModuleIn(folder);
    }
    /** The files that a module gives to the analysis that wrote a report. */
    listFilesFor(module, report) {
        const task = this.lookUpReport(report)?.task ?? getStem(report);
        return module.filesByTask.get(task) ?? module.files;
    }
    /** Every file that any analysis gets. */
    listAllFiles() {
        return this.modules.flatMap(({ files, filesByTask }) => [files, ...filesByTask.values()].flat());
    }
    listBaselines() {
        return selectSureFiles(this.listAllFiles(), 'baseline');
    }
    lookUpReport(report) {
        return this.byReport.get(report) ?? this.byReport.get(joinPath(getFolder(report), '*.xml'));
    }
}
/** A setting in a parent POM gives the same note for each of its modules. */
function mergeEqualNotes(notes) {
    return Array.from(groupBy(notes, formatBuildNote).values(), (equalNotes) => {
        const [note] = equalNotes;
        return note.folders ? { ...note, folders: equalNotes.flatMap(({ folders = [] }) => folders) } : note;
    });
}
function attempt(tool, read) {
    try {
        return read();
    }
    catch (error) {
        return {
            modules: [],
            notes: [{ message: `The ${tool} build was not read (${getErrorMessage(error)}).`, isLoss: true }],
        };
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/src/build-files/maven/unaffected.js





const MARKDOWN = /\.(?:md|markdown)$/i;
/** These parts of a POM name other modules without using them. */
const NO_DEPENDENCY = /<!--[^]*?-->|<(dependencyManagement|exclusions|modules)>[^]*?<\/\1>/g;
const ARTIFACT_ID = /<artifactId>\s*([^<]*?)\s*<\/artifactId>/g;
/** The first folder of a path that leaves its own module, as in `../core/src/main/java` or `${root}/core/src`. */
const OTHER_FOLDER = /(?<=\.\.\/)[\w.-]+|[\w.-]+(?=\/(?:src|target)\b)/g;
/**
 * The Maven modules whose analysis these changed files cannot affect. An edited source affects its module, and every
 * module that depends on that module. Any other file, Markdown aside, may affect them all.
 */
function findUnaffectedModules(changedPaths, project) {
    const relevantPaths = changedPaths.filter((path) => path === undefined || !MARKDOWN.test(path));
    if (relevantPaths.some((path) => path === undefined || !source_file/* SOURCE_FILE */.n6.test(path)))
        return new Set();
    const pomFiles = findBuildFiles(project, (name) => name === 'pom.xml');
    const reactor = new reactor_Reactor(project, pomFiles);
    // A POM that cannot be read may link any two modules.
    if (reactor.notes.some(({ isLoss }) => isLoss))
        return new Set();
    const pomsByFolder = new Map(reactor.poms.map((pom) => [pom.folder, pom]));
    const affectedPoms = new Set();
    for (const path of relevantPaths) {
        const folder = (0,paths/* listFoldersUp */.Zf)((0,paths/* getFolder */.L2)(path)).find((above) => pomsByFolder.has(above));
        const inSourceFolder = folder === undefined ? undefined : (0,paths/* removeFolder */.v$)((0,paths/* joinPath */.uJ)(folder, 'src'), path);
        if (folder === undefined || inSourceFolder === undefined || inSourceFolder.includes('/resources/')) {
            return new Set();
        }
        affectedPoms.add(pomsByFolder.get(folder));
    }
    const dependents = (0,collections/* indexBy */.wQ)(reactor.poms, (pom) => listUsedPoms(pom, reactor));
    for (const pom of affectedPoms) {
        for (const dependent of dependents.get(pom) ?? [])
            affectedPoms.add(dependent);
    }
    return new Set(reactor.poms.filter((pom) => !affectedPoms.has(pom)).map(({ folder }) => folder));
}
/** Every mention counts, in any profile: as a parent, a dependency, a plugin, an annotation processor or a source folder. */
function listUsedPoms(pom, reactor) {
    const lineage = reactor.listLineage(pom);
    if (!lineage)
        return reactor.poms;
    const text = lineage.map(({ file }) => reactor.files.readText(file).replace(NO_DEPENDENCY, '')).join('\n');
    const artifactIds = new Set(Array.from(text.matchAll(ARTIFACT_ID), ([, id = '']) => id));
    const folderNames = new Set(text.match(OTHER_FOLDER));
    // A property in an artifact ID may stand for anything, but the text around it must still fit.
    const splitAtProperties = (id) => id.split(/\$\{[^}]*\}/);
    const mayStandFor = (template, id) => {
        const parts = splitAtProperties(template);
        return parts.length > 1 && id.startsWith(parts[0] ?? '') && id.endsWith(parts.at(-1) ?? '');
    };
    const templates = [...artifactIds].filter((id) => id.includes('${'));
    return reactor.poms.filter(({ artifactId = '', folder }) => {
        if (artifactIds.has(artifactId) || folderNames.has((0,paths/* getBaseName */.J)(folder)))
            return true;
        return (artifactId.includes('${') ? [...artifactIds] : templates).some((id) => mayStandFor(id, artifactId) || mayStandFor(artifactId, id));
    });
}

// EXTERNAL MODULE: ./.cache/compiled/src/util/text.js
var util_text = __webpack_require__(1957);
;// CONCATENATED MODULE: ./.cache/compiled/src/change/unaffected.js



/** The modules that none of these diffs can affect. The gate and `skip-unchanged` both ask here, so they agree. */
function findUnaffectedBy(diffs, { repository, project }) {
    if (diffs.length === 0 || diffs.some(({ incomplete }) => incomplete !== undefined))
        return new Set();
    const paths = diffs
        .flatMap(change_listTouchedPaths)
        .map((path) => project.fromWorkspacePath(repository.toWorkspacePath(path)));
    return findUnaffectedModules(paths, project);
}
/** Tells the Maven hook which modules it may skip. The hook still checks each against Maven's own graph. */
function planSkips(job, diff, checkout, log) {
    const modules = [...findUnaffectedBy([diff], checkout)];
    job.allowSkipping(modules.map((folder) => checkout.project.toAbsolute(folder)));
    const why = diff.incomplete ?? 'the change edits a file that is no source, or affects every Maven module';
    log.info(modules.length > 0
        ? `skip-unchanged: This change cannot affect ${(0,util_text/* pluralize */.td)(modules.length, 'Maven module')}: ${modules.map((folder) => folder || '.').join(', ')}.`
        : `skip-unchanged: SpotBugs analyses everything, because ${why}.`);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __webpack_require__(4942);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(6752);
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
function toJsonBody(body) {
    return { data: JSON.stringify(body), headers: { 'content-type': 'application/json; charset=utf-8' } };
}
const isApiError = (error, kind) => error instanceof api_ApiError && error.kind === kind;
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

;// CONCATENATED MODULE: ./.cache/compiled/src/change/edits.js

const HUNK_HEADER = /^@@ -(?<oldStart>\d+)(?:,(?<oldCount>\d+))? \+(?<newStart>\d+)(?:,(?<newCount>\d+))?/;
/** The edits in the hunks of one file's unified diff, with or without context lines. */
function parsePatch(patch) {
    const edits = [];
    let [oldLine, newLine] = [0, 0];
    let currentEdit;
    for (const line of patch.split('\n')) {
        // @@ -7,0 +8,2 @@ gives an empty range by the line before it.
        const header = HUNK_HEADER.exec(line)?.groups;
        if (header) {
            oldLine = Number(header.oldStart) + Number(header.oldCount === '0');
            newLine = Number(header.newStart) + Number(header.newCount === '0');
            currentEdit = undefined;
            continue;
        }
        // Skips the file names above the first hunk, and "\ No newline at end of file".
        if (newLine === 0 || line.startsWith('\\'))
            continue;
        const [isAdded, isRemoved] = [line.startsWith('+'), line.startsWith('-')];
        if (!isAdded && !isRemoved)
            currentEdit = undefined;
        else {
            currentEdit ??= { oldStart: oldLine, newStart: newLine, newCount: 0, removed: [], added: [] };
            if (edits.at(-1) !== currentEdit)
                edits.push(currentEdit);
            currentEdit[isAdded ? 'added' : 'removed'].push(line.slice(1));
            currentEdit.newCount = currentEdit.added.length;
        }
        if (!isAdded)
            oldLine++;
        if (!isRemoved)
            newLine++;
    }
    return edits;
}
const WHOLE_FILE_ADDED = [
    { oldStart: 1, newStart: 1, newCount: Infinity, removed: [], added: [] },
];
/** The edits that wrote a line of the range, or deleted lines from inside it. */
function listEditsIn(edits, start, end) {
    return edits.slice(countLeading(edits, ({ newStart, newCount }) => newStart + newCount <= start), countLeading(edits, ({ newStart }) => newStart <= end));
}
/** The old number of a line. For a line that an edit wrote, that edit. */
function traceLine(edits, line) {
    const edit = edits[countLeading(edits, ({ newStart }) => newStart <= line) - 1];
    if (!edit)
        return line;
    const linesPastEdit = line - (edit.newStart + edit.newCount);
    return linesPastEdit < 0 ? edit : edit.oldStart + edit.removed.length + linesPastEdit;
}
/**
 * The line's number before the edits, or undefined for an added line. Lines rewritten one for one keep their old
 * numbers.
 */
function toOldLine(edits, line) {
    const origin = traceLine(edits, line);
    if (typeof origin === 'number')
        return origin;
    return origin.removed.length === origin.newCount ? origin.oldStart + line - origin.newStart : undefined;
}
/** The old lines that a range of new lines replaced. */
function toOldRange(edits, { start, end }) {
    const [first, last] = [traceLine(edits, start), traceLine(edits, end)];
    return {
        start: typeof first === 'number' ? first : first.oldStart,
        end: typeof last === 'number' ? last : last.oldStart + last.removed.length - 1,
    };
}
/** Where an old line is now. A line that was replaced goes to the nearest line of what replaced it. */
function toNewLine(edits, line) {
    const edit = edits[countLeading(edits, ({ oldStart }) => oldStart <= line) - 1];
    if (!edit)
        return line;
    const linesPastEdit = line - (edit.oldStart + edit.removed.length);
    return (edit.newStart +
        (linesPastEdit < 0 ? Math.min(line - edit.oldStart, edit.newCount) : edit.newCount + linesPastEdit));
}
/** Moves the edits to their line numbers after the `later` edits, such as those that a merge brings. */
function carryThrough(edits, later) {
    if (later.length === 0 || edits === WHOLE_FILE_ADDED)
        return edits;
    let shift = 0;
    return edits.map((edit) => {
        const newStart = toNewLine(later, edit.newStart);
        const newCount = edit.newCount && toNewLine(later, edit.newStart + edit.newCount - 1) + 1 - newStart;
        const carriedEdits = { ...edit, oldStart: newStart - shift, newStart, newCount };
        shift += newCount - edit.removed.length;
        return carriedEdits;
    });
}
/** The lines as they were before the edits. */
function undoEdits(lines, edits) {
    let next = 1;
    const parts = edits.flatMap(({ newStart, newCount, removed }) => {
        const keptLines = lines.slice(next - 1, newStart - 1);
        next = newStart + newCount;
        return [keptLines, removed];
    });
    return [...parts, lines.slice(next - 1)].flat();
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(7291);
// EXTERNAL MODULE: ./.cache/compiled/src/report/bug.js
var bug = __webpack_require__(5840);
;// CONCATENATED MODULE: ./.cache/compiled/src/sources/lexer.js


const lexer_COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/;
const TEXT_BLOCK = /"""[^]*?(?:"""|$)/;
const lexer_STRING = /"(?:[^"\\\r\n]|\\.)*"?/;
const CHARACTER = /'(?:[^'\\\r\n]|\\.){1,6}'/;
/** Kotlin allows any name between backticks. */
const QUOTED_NAME = /`[^`\r\n]+`/;
const WORD_OR_SYMBOL = /[\p{L}\p{N}_$]+|\S/u;
const LINE_BREAK = /\r\n?|\n/g;
const LITERAL = (0,regex/* matchAnyOf */.T)([TEXT_BLOCK, lexer_STRING, CHARACTER]);
const lexer_TOKEN = (0,regex/* matchAnyOf */.T)([lexer_COMMENT, LITERAL, QUOTED_NAME, WORD_OR_SYMBOL], 'gu');
/** The words, literals and symbols of Java, Kotlin, Scala or Groovy source, without comments. */
function* lexer_tokenize(source) {
    const [tokens, lineBreaks] = [new RegExp(lexer_TOKEN), new RegExp(LINE_BREAK)];
    const findNextLineStart = () => (lineBreaks.test(source) ? lineBreaks.lastIndex : Infinity);
    let line = 1;
    let nextLineStart = findNextLineStart();
    for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
        for (; nextLineStart <= match.index; line++)
            nextLineStart = findNextLineStart();
        const text = match[0];
        const isComment = text.length > 1 && text.startsWith('/');
        const isQuotedName = text.length > 1 && text.startsWith('`');
        if (!isComment)
            yield { text: isQuotedName ? text.slice(1, -1) : text, line };
    }
}
function lexer_isName(text) {
    return text !== undefined && /^[\p{L}_$]/u.test(text);
}
/** The packages in which a file declares classes. Scala chains and nests them. Empty when the file names none. */
function readDeclaredPackages(source, isScala) {
    const packages = [];
    // For each open brace, the package that applies inside it.
    const enclosingPackages = [''];
    // The `package` clause that is being read.
    let clause;
    for (const { text } of lexer_tokenize(source)) {
        if (clause?.name === '' && text === 'object' && isScala) {
            clause.isObject = true;
            continue;
        }
        if (clause && (text === '.' || clause.name === '' || clause.name.endsWith('.'))) {
            clause.name += text;
            continue;
        }
        const enclosingPackage = enclosingPackages.at(-1) ?? '';
        const name = clause && qualifyName(enclosingPackage, clause.name);
        if (name !== undefined)
            packages.push(name);
        if (!isScala && (clause || text === '{' || text === 'import'))
            return packages;
        if (text === '{')
            enclosingPackages.push(name ?? enclosingPackage);
        else if (text === '}')
            enclosingPackages.pop();
        else if (name !== undefined && !clause?.isObject)
            enclosingPackages.splice(-1, 1, name);
        clause = text === 'package' ? { name: '', isObject: false } : undefined;
    }
    return clause ? [...packages, clause.name] : packages;
}

;// CONCATENATED MODULE: ./.cache/compiled/src/change/text-diff.js



const MAX_EDITED_LINES = 5000;
/** Undefined when the two differ too much. */
function diffTexts(oldText, newText) {
    const patch = (0,create/* createPatch */.B8)('file', oldText, newText, '', '', {
        stripTrailingCr: true,
        maxEditLength: MAX_EDITED_LINES,
    });
    return patch === undefined ? undefined : parsePatch(patch);
}
/** For each line of the new text, the old line of its first name or literal. Line breaks and indents may differ. */
function mapLinesByTokens(oldText, newText) {
    const [oldTokens, newTokens] = [[...tokenize(oldText)], [...tokenize(newText)]];
    const oldLines = new Map();
    for (const { oldIndex, newIndex } of pairEqualItems(oldTokens, newTokens, ({ text }) => text, MAX_EDITED_LINES)) {
        const { text, line } = newTokens[newIndex];
        const isNameOrLiteral = isName(text) || /^["'\d]/.test(text);
        if (isNameOrLiteral && !oldLines.has(line))
            oldLines.set(line, oldTokens[oldIndex].line);
    }
    return oldLines;
}
/** The items that a diff of the two lists leaves unchanged. Empty when that takes more than `maxEditLength` edits. */
function pairEqualItems(olds, news, getKey, maxEditLength) {
    const pairs = [];
    let [oldIndex, newIndex] = [0, 0];
    for (const { added, removed, count } of diffArrays(olds.map(getKey), news.map(getKey), { maxEditLength }) ??
        []) {
        if (added)
            newIndex += count;
        else if (removed)
            oldIndex += count;
        else
            for (let step = 0; step < count; step++)
                pairs.push({ oldIndex: oldIndex++, newIndex: newIndex++ });
    }
    return pairs;
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/contents.js



/** The limit for each purpose in one run, because a workflow's token has only 1,000 requests an hour. */
const MAX_FILES_FETCHED = 200;
/** A file at a commit or branch. Undefined when it is not there. */
async function readFileAt(api, sha, path) {
    let blob;
    try {
        blob = await api.request(`GET /repos/{repository}/contents/${(0,paths/* encodePath */.O0)(path)}`, { ref: sha });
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
        throw new api_ApiError('rejected', `${path} is not a file`);
    return Buffer.from(blob.content, 'base64');
}
/** Reads files in the given order, until the limit is reached or a request fails. */
async function readFilesAt(api, sha, paths) {
    const contents = new Map();
    try {
        for (const path of paths.slice(0, MAX_FILES_FETCHED))
            contents.set(path, await readFileAt(api, sha, path));
    }
    catch (error) {
        return { contents, whyCutShort: (0,errors/* getErrorMessage */.u1)(error) };
    }
    return {
        contents,
        whyCutShort: paths.length > MAX_FILES_FETCHED ? `at most ${MAX_FILES_FETCHED} are fetched` : undefined,
    };
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/remedies.js

const BAD_TOKEN = "the token is not valid, as it is mistyped, expired or revoked; leave token out to use the workflow's own";
/** A clause to append to a failure to read. */
function adviseOnReading(error, permissions = '"contents: read" and "pull-requests: read"') {
    if (!(error instanceof api_ApiError) || error.kind !== 'forbidden')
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
            ? `GitHub lists only the first ${(0,util_text/* formatNumber */.ZV)(entries.length)} changed files`
            : undefined,
    };
}
/** What `head` changes since the last commit that it shares with `base`. */
async function compare(api, base, head) {
    const { status, files, merge_base_commit } = await api.request('GET /repos/{repository}/compare/{basehead}', { basehead: `${base}...${head}` });
    const diff = files
        ? toDiff(files, files.length >= MAX_COMPARE_FILES)
        : change_createUnknownDiff('GitHub did not list the changed files');
    return { ...diff, status, mergeBase: merge_base_commit?.sha };
}
/** Like `compare`, but a failure gives a diff that says why it is unknown. */
function tryCompare(api, base, head) {
    return compare(api, base, head).catch((error) => createUnknownDiff(getErrorMessage(error)));
}
/** From one commit of a branch to the next, with what a force push dropped in between. */
async function fetchPushDiff(api, before, head) {
    const pushedCommits = await compare(api, before, head);
    if (pushedCommits.status === 'behind') {
        return createUnknownDiff('the branch was moved back to an earlier commit');
    }
    if (pushedCommits.status !== 'diverged')
        return pushedCommits;
    const droppedCommits = await compare(api, head, before);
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
            return compare(api, baseSha, headSha);
        throw error;
    }
    const listedSha = /ref=([\da-f]{40,})$/.exec(entries.find(({ status }) => status !== 'removed')?.contents_url ?? '')?.[1];
    // The list follows the branch, which may have moved since this run began.
    if (listedSha !== undefined && listedSha !== headSha && baseSha !== undefined) {
        return compare(api, baseSha, headSha);
    }
    return toDiff(entries, entries.length >= MAX_PULL_REQUEST_FILES || entries.length < (changedFiles ?? 0));
}
/** A diff that is fetched once and never fails. Moved files that matter are compared by their content. */
function createLazyDiff(api, fetch, baseSha, headSha) {
    let pending;
    const settledPaths = new Set();
    return async (paths = new Set()) => {
        const diff = await (pending ??= fetch()
            .catch((error) => change_createUnknownDiff(`the changed files could not be fetched (${(0,errors/* getErrorMessage */.u1)(error)})${adviseOnReading(error)}`))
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

;// CONCATENATED MODULE: ./.cache/compiled/src/github/event.js

function toPullRequest({ number, base, changed_files, stack }) {
    return {
        number,
        baseSha: base?.sha,
        baseBranch: base?.ref,
        changedFiles: changed_files,
        stackBranch: stack?.base?.ref,
    };
}
const toBranchName = (ref) => /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
/** A merge queue also fires `push`, on a branch that names the queue's target and its base commit. */
const QUEUE_BRANCH = /^gh-readonly-queue\/(?<target>.+)\/pr-\d+-(?<baseSha>[\da-f]+)$/;
function readEvent() {
    const payload = github/* context */._.payload;
    const { GITHUB_EVENT_NAME: name = 'unknown', GITHUB_REPOSITORY: slug = '', GITHUB_SHA: runSha = '', GITHUB_REF, GITHUB_REF_PROTECTED, } = process.env;
    const event = {
        name,
        trigger: name,
        defaultBranch: payload.repository?.default_branch,
        slug,
        serverUrl: github/* context */._.serverUrl.replace(/\/$/, ''),
        runSha,
        headSha: runSha,
        runId: github/* context */._.runId || undefined,
        pullRequests: [],
        isForPullRequest: false,
        isReadOnlyByDesign: false,
        isDependabot: github/* context */._.actor === 'dependabot[bot]',
    };
    const { pull_request: pull, merge_group: group, workflow_run: run, before = '0', ref = GITHUB_REF, } = payload;
    if (pull) {
        const { sha = runSha, ref: branch, repo } = pull.head ?? {};
        return {
            ...event,
            headSha: sha,
            head: branch === undefined ? undefined : { branch, slug: repo?.full_name ?? slug },
            pullRequests: [toPullRequest(pull)],
            isForPullRequest: true,
            isReadOnlyByDesign: name !== 'pull_request_target' && repo?.full_name !== slug,
        };
    }
    if (group) {
        return {
            ...event,
            headSha: group.head_sha,
            previousSha: group.base_sha,
            queueBranch: toBranchName(group.base_ref) ?? group.base_ref,
        };
    }
    if (run)
        return readWorkflowRun(event, run, payload.repository?.id);
    // A push, a manual run or a scheduled run. A push that creates its branch has a `before` of zeros.
    if (name === 'push' && !/^0+$/.test(before))
        event.previousSha = before;
    if (GITHUB_REF_PROTECTED)
        event.isProtectedBranch = GITHUB_REF_PROTECTED === 'true';
    return placeOnBranch(event, toBranchName(ref), slug);
}
function readWorkflowRun(event, run, repositoryId) {
    const { id = event.runId, event: trigger, head_sha: headSha, head_branch: branch, head_repository: source, } = run;
    const owner = source?.owner?.login;
    const slug = source?.full_name ?? (owner ? event.slug.replace(/^[^/]*/, owner) : event.slug);
    const forRun = { ...event, trigger: trigger ?? event.name, headSha, runId: id };
    if (trigger !== undefined && !trigger.startsWith('pull_request')) {
        return placeOnBranch(forRun, branch ?? undefined, slug);
    }
    // The list has every open pull request from that branch, those to other repositories too.
    const isOurs = ({ head, base }) => {
        const { id: targetId = repositoryId } = base?.repo ?? {};
        return (head?.sha ?? headSha) === headSha && (repositoryId === undefined || targetId === repositoryId);
    };
    const pullRequests = (run.pull_requests ?? []).filter(isOurs).map(toPullRequest);
    return { ...forRun, head: branch ? { branch, slug } : undefined, pullRequests, isForPullRequest: true };
}
/** Never for a pull request, because anyone can name its branch like a merge queue's. */
function placeOnBranch(event, branch, slug) {
    if (branch === undefined)
        return event;
    const queue = QUEUE_BRANCH.exec(branch)?.groups;
    return queue
        ? { ...event, previousSha: queue.baseSha, queueBranch: queue.target }
        : { ...event, head: { branch, slug } };
}

;// CONCATENATED MODULE: ./.cache/compiled/src/github/skip-unchanged.js






/** The capture step's `skip-unchanged`. */
async function planSkipsForEvent(job, token, log) {
    const { name, pullRequests, slug, headSha } = readEvent();
    const [pull] = name === 'pull_request' ? pullRequests : [];
    const api = new Api(token, slug, log);
    const diff = pull
        ? await createLazyDiff(api, () => fetchPullRequestDiff(api, pull, headSha), pull.baseSha, headSha)()
        : change_createUnknownDiff(`this is a ${name} event`);
    planSkips(job, diff, (0,find_reports/* openCheckout */.Hj)(process.env.GITHUB_WORKSPACE ?? '.', undefined, slug, log), log);
}


/***/ })

};
