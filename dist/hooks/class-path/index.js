import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./.cache/compiled/src/util/collections.js
/** The value stored under `key`, created on first use. */
function getOrCreate(map, key, create) {
    const storedValue = map.get(key);
    if (storedValue !== undefined || map.has(key))
        return storedValue;
    const value = create(key);
    map.set(key, value);
    return value;
}
function append(map, key, value) {
    const values = map.get(key);
    if (values)
        values.push(value);
    else
        map.set(key, [value]);
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(values, getKey) {
    const groups = new Map();
    for (const value of values)
        append(groups, getKey(value), value);
    return groups;
}
/** Like `groupBy`, for values that have several keys. */
function indexBy(values, listKeys) {
    const index = new Map();
    for (const value of values)
        for (const key of listKeys(value))
            append(index, key, value);
    return index;
}
function countWhere(values, test) {
    return values.reduce((count, value) => (test(value) ? count + 1 : count), 0);
}
/** Orders by code unit, so that results do not depend on the machine's locale. */
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** The first value for each key, in order. */
function uniqueBy(values, getKey) {
    return [...groupBy(values, getKey).values()].map(([first]) => first);
}
/** A value that is worked out on first use. */
function lazy(create) {
    let result;
    return () => (result ??= { value: create() }).value;
}
/** A binary search: how many values pass the test, in a list where those that pass come first. */
function countLeading(values, test) {
    let [low, high] = [0, values.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (test(values[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** Undefined unless there is exactly one value. */
function getOnly(values) {
    return values.length === 1 ? values[0] : undefined;
}
function unique(values) {
    return [...new Set(values)];
}
/** For `filter`, to drop the values that are missing. */
function isDefined(value) {
    return value !== undefined;
}
/** The first result that is not undefined. Later values are not tried. */
function findFirst(values, attempt) {
    for (const value of values) {
        const result = attempt(value);
        if (result !== undefined)
            return result;
    }
    return undefined;
}
/** The values that share the highest score. A score of 0 never wins. */
function keepBest(values, getScore) {
    const scores = values.map(getScore);
    const bestScore = scores.reduce((best, score) => Math.max(best, score), 1);
    return values.filter((_value, index) => scores[index] === bestScore);
}
function isSameList(a, b) {
    return a.length === b.length && a.every((value, index) => value === b[index]);
}

;// CONCATENATED MODULE: ./.cache/compiled/src/hooks/maven/class-path.js



const SETTING = /maven\.ext\.class\.path=(?:"([^"]*)"|'([^']*)'|(\S*))/g;
const QUOTED_SETTING = /["'](?:-D)?maven\.ext\.class\.path=([^"']*)["']/g;
const PROPERTY = /^\s*maven\.ext\.class\.path\s*[=:]\s*(.*\S)/m;
const ROOT_VARIABLES = /session\.(?:root|top)Directory|maven\.multiModuleProjectDirectory|MAVEN_PROJECTBASEDIR/;
const PROJECT_ROOT = new RegExp(`\\$\\{(?:${ROOT_VARIABLES.source})\\}`, 'g');
/** Maven takes only one `maven.ext.class.path`, so our value must include the user's. */
function buildExtensionClassPath(ours, args, env, cwd) {
    const fileFlag = args.findIndex((arg) => arg === '-f' || arg === '--file');
    const projectRoot = findProjectRoot(fileFlag < 0 ? cwd : (0,external_node_path_namespaceObject.resolve)(cwd, args[fileFlag + 1] ?? '')) ?? cwd;
    const readProjectSettings = (name) => readSettings((0,external_node_path_namespaceObject.join)(projectRoot, '.mvn', name));
    const strongestFirst = [
        env.MAVEN_ARGS,
        env.MAVEN_CONFIG,
        readProjectSettings('maven.config'),
        env.MAVEN_OPTS,
        readProjectSettings('jvm.config'),
        env.JDK_JAVA_OPTIONS,
        env.JAVA_TOOL_OPTIONS,
    ];
    // Maven 4 also takes properties from these files.
    const propertyFiles = [
        (0,external_node_path_namespaceObject.join)(projectRoot, '.mvn'),
        (0,external_node_path_namespaceObject.join)(env.HOME ?? env.USERPROFILE ?? projectRoot, '.m2'),
    ].map((folder) => readSettings((0,external_node_path_namespaceObject.join)(folder, 'maven-user.properties')));
    const userClassPath = args.map((arg) => /maven\.ext\.class\.path=(.*)/s.exec(arg)?.[1]).findLast(Boolean) ??
        strongestFirst.map((text) => findLastValue(text ?? '')).find(Boolean) ??
        propertyFiles.map((text) => PROPERTY.exec(text)?.[1]).find(Boolean);
    const entries = userClassPath?.replace(PROJECT_ROOT, () => projectRoot).split(external_node_path_namespaceObject.delimiter) ?? [];
    return unique([...entries, ours]).join(external_node_path_namespaceObject.delimiter);
}
function readSettings(path) {
    return (0,external_node_fs_namespaceObject.existsSync)(path) ? (0,external_node_fs_namespaceObject.readFileSync)(path, 'utf8').replace(/^\s*#.*/gm, '') : '';
}
function findLastValue(text) {
    const [match] = [QUOTED_SETTING, SETTING].flatMap((form) => [...text.matchAll(form)].slice(-1));
    return match?.slice(1).join('');
}
function findProjectRoot(folder) {
    if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, '.mvn')))
        return folder;
    return folder === (0,external_node_path_namespaceObject.dirname)(folder) ? undefined : findProjectRoot((0,external_node_path_namespaceObject.dirname)(folder));
}

;// CONCATENATED MODULE: ./.cache/compiled/src/hooks/maven/print-class-path.js

// Maven's startup script runs this. The shell script passes our extension, and then Maven's own arguments.
const [extension = '', ...args] = process.argv.slice(2);
process.stdout.write(buildExtensionClassPath(extension, args, process.env, process.cwd()));

