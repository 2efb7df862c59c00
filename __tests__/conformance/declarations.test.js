import { expect, test } from 'vitest'
import { Project } from '../support/project.js'
import { seeded } from '../support/random.js'
import { bugsOf } from '../support/sources.js'
import { analyse } from './analyse.js'

/** Classes in which one line of a declaration changes, written «before|after». `NAME` is the class. */
const EDITS = [
  'class NAME {|int size;|@Override|public boolean equals(Object other) {|return other instanceof NAME && ((NAME) other).size == size;|}|public int «hashCode¦hashcode»() {|return size;|}|}',
  'class NAME {|private int size;|public synchronized void setSize(int size) {|this.size = size;|}|public «synchronized¦» int getSize() {|return size;|}|}',
  'class NAME|«¦implements Cloneable» {|private final int size;|NAME(int size) {|this.size = size;|}|int size() {|return size;|}|}',
  'class NAME «¦implements java.io.Serializable» {|private final Thread worker = new Thread();|boolean isBusy() {|return worker.isAlive();|}|}',
  'class NAME implements java.io.Serializable {|private static final long serialVersionUID = 1;|private «transient¦» Thread worker;|void start() {|worker = new Thread();|worker.start();|}|}',
  'class NAME implements java.io.Serializable {|private static «final¦» long serialVersionUID = 1;|}',
  'class NAME implements java.util.Comparator<String>«, java.io.Serializable¦» {|public int compare(String a, String b) {|return a.length() - b.length();|}|}',
  'class NAME {|public static «final¦» int LIMIT = Integer.getInteger("limit", 3);|}',
  'class NAME {|«private¦public» static final int[] SIZES = {1, 2};|static int first() {|return SIZES[0];|}|}',
  'class NAME {|private final int[] sizes = new int[3];|«¦public» int[] sizes(|int unused) {|return sizes;|}|}',
  'class NAME {|«@Deprecated¦@javax.annotation.Nonnull»|public String label(boolean isShort) {|return isShort ? null : "long";|}|}',
  'class NAME {|public int length(|int base,|«¦@javax.annotation.CheckForNull» String text) {|return base + text.length();|}|}',
  'class NAME {|private «¦static» int calls;|public int next() {|calls = calls + 1;|return calls;|}|}',
  'class NAME {|«public¦private» void tidy() {|System.out.println("tidy");|}|}',
  'class NAME {|public String «describe¦tostring»() {|return "text";|}|}',
  'class NAME {|public void «reset¦Reset»() {|System.out.println("reset");|}|}',
  'class NAME {|«protected¦public» void finalize() {|System.out.println("done");|}|}',
  'class NAME {|«static¦» class Part {|int size() {|return 1;|}|}|}',
  'class NAME {|public boolean equals(«Object¦NAME» other) {|return other == this;|}|public int hashCode() {|return 1;|}|}',
  '«final¦» class NAME {|private final int size;|public NAME(int size) {|if (size < 0) throw new IllegalArgumentException();|this.size = size;|}|int size() {|return size;|}|}',
  'record NAME(|String label,|«String¦int[]» sizes,|int count) {|}',
  'class NAME {|private «¦final» int limit = 3;|int limit() {|return limit;|}|}',
]
const PADDING = [
  [],
  [''],
  ['// A note on what follows'],
  ['/**', ' * About class Other { int size; }', ' */'],
]

/** The source before and after. */
function versions(template, name, random) {
  const lines = template
    .replace(/^(«final¦» )?/, 'public $1')
    .replaceAll('NAME', name)
    .split('|')
    .flatMap((line) => [...random.pick(PADDING), line])
  const text = (side) => `package shop;\n${lines.join('\n').replace(/«(.*)¦(.*)»/, side)}\n`
  return {
    path: `src/main/java/shop/${name}.java`,
    before: text('$1'),
    after: text('$2'),
  }
}

test('every bug that an edit to a declaration causes is in scope, and marked on its own line', async () => {
  const random = seeded(process.env.SEED ?? 'declarations')
  const classes = [0, 1, 2].flatMap((round) =>
    EDITS.map((template, index) => versions(template, `Sample${round}x${index}`, random)),
  )
  const filesOf = (side) => Object.fromEntries(classes.map((javaClass) => [javaClass.path, javaClass[side]]))
  const project = new Project({ '.gitignore': 'target/\n' })
  project.commit(filesOf('before'))
  const keyOf = ({ type, classes: [{ className }], methods, fields }) =>
    [type, className, methods[0]?.name, fields[0]?.name].join()
  const old = new Set(bugsOf(analyse(project)).map(keyOf))
  const found = bugsOf(analyse(project.write(filesOf('after'))))

  const { bugs } = await project.bundleJson('--base', 'main', '--scope', 'changed-lines')
  const caused = bugs.filter(({ index }) => !old.has(keyOf(found[index])))
  console.log(
    `${classes.length} edits caused ${caused.length} bugs of ${new Set(caused.map(({ type }) => type)).size} patterns`,
  )
  const everywhere = (await project.bundleJson()).bugs
  const markOf = ({ type, path, annotation }) => `${type} ${path}:${annotation?.line}`
  expect(caused.map(markOf)).toEqual(caused.map(({ index }) => markOf(everywhere[index])))
  expect(classes.map(({ path }) => path).filter((path) => !caused.some((bug) => bug.path === path))).toEqual(
    [],
  )
})

test('classes without line numbers are told, and their bugs are marked on their declarations', async () => {
  const source =
    'package shop;\npublic class Text {\n\n  public void tidy(String text) {\n    text.trim();\n  }\n}\n'
  const project = new Project({ 'src/main/java/shop/Text.java': source })
  const outcomeWith = async (debug) => {
    analyse(project, { debug })
    const { bugs, stderr } = await project.bundleJson()
    return [bugs[0].annotation.line, stderr.includes('no line numbers')]
  }
  expect([await outcomeWith('-g'), await outcomeWith('-g:none')]).toEqual([
    [5, false],
    [4, true],
  ])
})
