var __webpack_exports__ = {};

;// CONCATENATED MODULE: ./.cache/compiled/page/src/render/page-data.js
// What html.ts hands to the script in src/page. Bugs refer to the other lists by index, which keeps the page small.
const STATUSES = ['blocking', 'non-blocking', 'known', 'hidden'];
/** SpotBugs' own names for the ranks 1 to 4, 5 to 9, 10 to 14, and 15 to 20. */
const RANK_BANDS = ['scariest', 'scary', 'troubling', 'of concern', 'unranked'];
function getRankBand(rank) {
    return RANK_BANDS[rank === undefined ? 4 : Math.min(Math.floor(rank / 5), 3)] ?? 'unranked';
}

;// CONCATENATED MODULE: ./.cache/compiled/page/src/page/dom.js
const DATA = JSON.parse(document.getElementById('data')?.textContent ?? '');
/** Strings become text nodes, so nothing from a report is ever read as HTML. */
function create(tag, properties = {}, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children.filter((child) => child !== false && child !== undefined));
    return element;
}
/** A link within the page. The view and its filters are kept in the address, after the `#`. */
function linkToView(choice, ...children) {
    return create('a', { href: `#${new URLSearchParams(choice).toString()}` }, ...children);
}
function linkToLine(fileIndex, line) {
    const { path = '', url } = DATA.files[fileIndex] ?? {};
    const label = line === undefined ? path : `${path}:${line}`;
    return url === undefined ? create('span', {}, label) : create('a', { href: `${url}#L${line ?? 1}` }, label);
}
function formatCount(count, noun) {
    const number = count.toLocaleString('en');
    return noun === undefined ? number : `${number} ${noun}${count === 1 ? '' : 's'}`;
}
const ROWS_AT_ONCE = 100;
/** A list that draws its rows a hundred at a time, so that a large report opens at once. */
function createLongList(items, createRow) {
    const list = create('div', { className: 'list' });
    const button = create('button', {}, 'Show more');
    const addRows = () => {
        const rows = items.slice(list.childElementCount, list.childElementCount + ROWS_AT_ONCE).map(createRow);
        list.append(...rows);
        button.hidden = list.childElementCount >= items.length;
        return rows;
    };
    button.onclick = () => addRows()[0]?.querySelector('summary, a')?.focus();
    addRows();
    return create('div', {}, list, button);
}

;// CONCATENATED MODULE: ./.cache/compiled/page/src/page/suppressions.js

function describeSuppression({ kind, file, line, reason }) {
    return create('p', {}, `Hidden by the ${kind} at `, linkToLine(file, line), `: ${reason ?? 'no reason is given'}`);
}
/** The expired ones first, and then those that hide the most. */
function createSuppressionsView() {
    const suppressions = DATA.suppressions
        .map((suppression, index) => ({ ...suppression, index }))
        .sort((a, b) => Number(b.isExpired ?? false) - Number(a.isExpired ?? false) || b.bugCount - a.bugCount);
    const list = createLongList(suppressions, ({ file, line, text, reason, expires, isExpired, note, bugCount, index }) => create('article', {}, expires &&
        create('span', { className: `badge ${isExpired ? 'blocking' : 'known'}` }, `${isExpired ? 'expired' : 'expires'} ${expires}`), reason ?? create('em', {}, 'No reason is given'), create('code', {}, text), create('small', {}, linkToLine(file, line), bugCount > 0 && ' · ', bugCount > 0 &&
        linkToView({ view: 'bugs', hiddenBy: String(index) }, `hides ${formatCount(bugCount, 'bug')}`), note && ` · ${note}`)));
    return create('div', {}, create('p', {}, `Rules and annotations: ${formatCount(suppressions.length)}`), list);
}

;// CONCATENATED MODULE: ./.cache/compiled/page/src/page/bugs.js



const LINES_AROUND = 3;
/** The ways to narrow the list, by their names in the address. */
const FACETS = {
    status: { values: STATUSES, getValue: (bug) => bug.status },
    module: { values: DATA.modules.toSorted(), getValue: (bug) => DATA.modules[bug.module] ?? '' },
    pattern: {
        values: DATA.patterns.map(({ type }) => type).sort(),
        getValue: (bug) => DATA.patterns[bug.pattern]?.type ?? '',
    },
    rank: { values: RANK_BANDS, getValue: (bug) => getRankBand(bug.rank) },
};
function createBugsView(choice) {
    const count = create('p', { role: 'status' });
    const results = create('div');
    const showResults = () => {
        const bugs = selectBugs(choice);
        count.textContent = `${formatCount(bugs.length)} of ${formatCount(DATA.bugs.length, 'bug')}`;
        results.replaceChildren(createLongList(bugs, createBugRow));
    };
    const createControl = (label, name, control) => {
        control.name = name;
        control.value = choice.get(name) ?? '';
        control.oninput = () => {
            if (control.value)
                choice.set(name, control.value);
            else
                choice.delete(name);
            history.replaceState(null, '', `#${choice.toString()}`);
            showResults();
        };
        return create('label', {}, label, control);
    };
    const controls = Object.entries(FACETS).map(([name, { values }]) => createControl(name, name, create('select', {}, new Option('all', ''), ...values.map((value) => new Option(value, value)))));
    const search = createControl('search', 'q', create('input', { type: 'search', placeholder: 'File, pattern or message' }));
    const suppression = DATA.suppressions[Number(choice.get('hiddenBy') ?? -1)];
    showResults();
    return create('div', {}, create('search', {}, search, ...controls), suppression && describeSuppression(suppression), count, results);
}
function selectBugs(choice) {
    let { bugs } = DATA;
    for (const [name, { getValue }] of Object.entries(FACETS)) {
        const wanted = choice.get(name);
        if (wanted)
            bugs = bugs.filter((bug) => getValue(bug) === wanted);
    }
    if (choice.has('hiddenBy')) {
        bugs = bugs.filter(({ hiddenBy }) => hiddenBy?.includes(Number(choice.get('hiddenBy'))));
    }
    const words = choice.get('q')?.toLowerCase().match(/\S+/g);
    if (!words)
        return bugs;
    return bugs.filter(({ file, line = '', pattern, message }) => {
        const text = [
            `${DATA.files[file]?.path ?? ''}:${line}`,
            DATA.patterns[pattern]?.type,
            DATA.texts[message],
        ]
            .join(' ')
            .toLowerCase();
        return words.every((word) => text.includes(word));
    });
}
function createBugRow(bug) {
    const fileName = DATA.files[bug.file]?.path.replace(/.*\//, '');
    const facts = [
        [fileName, bug.line].filter(Boolean).join(':'),
        DATA.patterns[bug.pattern]?.type,
        bug.rank && `rank ${bug.rank}`,
    ];
    const summary = create('summary', {}, create('span', { className: `badge ${bug.status}` }, bug.status), DATA.texts[bug.message], create('small', {}, facts.filter(Boolean).join(' · ')));
    const row = create('details', {}, summary);
    row.addEventListener('toggle', () => row.append(createBugDetails(bug)), { once: true });
    return row;
}
function createBugDetails({ file, line, pattern, why, hiddenBy = [] }) {
    const { title, description, url } = DATA.patterns[pattern] ?? {};
    const sourceLines = [];
    for (let number = (line ?? 0) - LINES_AROUND; number <= (line ?? 0) + LINES_AROUND; number++) {
        const text = DATA.texts[DATA.files[file]?.lines[number] ?? -1];
        if (text !== undefined) {
            sourceLines.push(create(number === line ? 'mark' : 'span', {}, `${String(number).padStart(5)}  ${text}\n`));
        }
    }
    return create('div', {}, create('p', {}, linkToLine(file, line)), sourceLines.length > 0 && create('pre', { tabIndex: 0 }, ...sourceLines), why !== undefined && create('p', {}, DATA.texts[why]), ...hiddenBy.flatMap((index) => DATA.suppressions[index] ?? []).map(describeSuppression), create('p', { className: 'prose' }, create('a', { href: url }, title), description && `\n${description}`));
}

;// CONCATENATED MODULE: ./.cache/compiled/page/src/page/overview.js



const MAX_BARS = 8;
const MAX_BLOCKING = 10;
const MEANINGS = {
    blocking: 'count against the check',
    'non-blocking': 'shown, but allowed',
    known: 'in the baseline, or out of scope',
    hidden: 'by a rule or an annotation',
};
const listWith = (wanted) => DATA.bugs.filter(({ status }) => status === wanted);
function createOverview() {
    const tiles = STATUSES.map((status) => {
        const count = create('strong', {}, formatCount(listWith(status).length));
        const tile = linkToView({ view: 'bugs', status }, count, ` ${status}`, create('small', {}, MEANINGS[status]));
        return Object.assign(tile, { className: `tile ${status}` });
    });
    const blockingBugs = listWith('blocking');
    const debt = [...listWith('known'), ...listWith('hidden')];
    return create('div', {}, ...DATA.notes.slice(0, 50).map((note) => create('p', {}, note)), create('div', { className: 'tiles' }, ...tiles), DATA.sections.length > 0 && create('div', { className: 'list' }, ...DATA.sections.map(createSection)), blockingBugs.length > 0 &&
        create('section', {}, create('h2', {}, 'What blocks'), create('div', { className: 'list' }, ...blockingBugs.slice(0, MAX_BLOCKING).map(createBugRow)), blockingBugs.length > MAX_BLOCKING &&
            create('p', {}, linkToView({ view: 'bugs', status: 'blocking' }, 'All blocking bugs'))), debt.length > 0 &&
        create('section', {}, create('h2', {}, ...['known', 'hidden'].map((status) => create('span', { className: `badge ${status}` }, status)), 'bugs'), create('div', { className: 'charts' }, ...['rank', 'pattern', 'module'].map((facet) => createChart(facet, debt)))));
}
function createSection({ title, isOpen, rows, unlistedCount, advice, }) {
    const items = rows.map((row) => create('li', {}, DATA.texts[row]));
    if (unlistedCount > 0)
        items.push(create('li', {}, `and ${formatCount(unlistedCount)} more`));
    return create('details', { open: isOpen }, create('summary', {}, title), create('ul', {}, ...items), advice !== '' && create('p', {}, advice));
}
function createChart(facet, bugs) {
    const { values, getValue } = FACETS[facet];
    const barsByValue = new Map(values.map((value) => [value, { value, known: 0, hidden: 0, total: 0 }]));
    for (const bug of bugs) {
        const bar = barsByValue.get(getValue(bug));
        if (!bar)
            continue;
        bar[bug.status === 'known' ? 'known' : 'hidden']++;
        bar.total++;
    }
    const bars = [...barsByValue.values()].filter(({ total }) => total > 0);
    if (facet !== 'rank')
        bars.sort((a, b) => b.total - a.total);
    const largest = Math.max(...bars.map(({ total }) => total));
    const rows = bars.slice(0, MAX_BARS).map((bar) => {
        const parts = ['known', 'hidden'].map((status) => {
            const part = create('i', { className: status });
            part.style.width = `${(100 * bar[status]) / largest}%`;
            return part;
        });
        const link = linkToView({ view: 'bugs', [facet]: bar.value }, create('span', {}, bar.value), create('b', {}, formatCount(bar.total)), create('div', {}, ...parts));
        return Object.assign(link, {
            title: `${bar.value}: ${formatCount(bar.known)} known, ${formatCount(bar.hidden)} hidden`,
        });
    });
    const rest = bars.length > MAX_BARS && create('small', {}, `and ${formatCount(bars.length - MAX_BARS)} more`);
    return create('figure', {}, create('figcaption', {}, `By ${facet}`), ...rows, rest);
}

;// CONCATENATED MODULE: ./.cache/compiled/page/src/page/main.js
// The script of the page that `output-html` writes. It runs in a browser.




const VIEWS = new Map([
    ['overview', createOverview],
    ['bugs', createBugsView],
    ['suppressions', createSuppressionsView],
]);
const tabs = new Map(Array.from(VIEWS.keys(), (view) => [view, linkToView({ view }, view)]));
const main = create('main', { tabIndex: -1 });
function showView() {
    const choice = new URLSearchParams(location.hash.slice(1));
    const current = choice.get('view') ?? 'overview';
    for (const [view, tab] of tabs)
        tab.ariaCurrent = view === current ? 'page' : null;
    main.replaceChildren((VIEWS.get(current) ?? createOverview)(choice));
}
document.title = `SpotBugs: ${DATA.headline}`;
document.body.append(create('header', {}, create('small', {}, 'SpotBugs report'), create('h1', { className: DATA.conclusion }, DATA.headline), create('nav', {}, ...tabs.values())), main);
showView();
addEventListener('hashchange', () => {
    showView();
    // The link that was followed may be gone, so the keyboard goes on from the top of the new view.
    main.focus({ preventScroll: true });
    scrollTo(0, 0);
});

