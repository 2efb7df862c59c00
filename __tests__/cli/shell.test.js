import { describe, expect, test } from 'vitest'
import { Shell } from '../../src/cli/init/shell.ts'

/** Each command that a script may run, after its folder. The repository is checked out in `top`. */
function commandsOf(script, files = {}, top = '') {
  const shell = new Shell((path) => files[path], new Map([['KNOWN', 'yes']]), top, top)
  shell.follow(script)
  return shell.commands
    .map(({ words, folder = '?' }) => [folder && `${folder}>`, ...words].join(' ').trim())
    .join(', ')
}

test.each([
  ['a 1; b && c || d | e & f', 'a 1, b, c, d, e, f'],
  ['# a\nb # c\nd#e', 'b, d#e'],
  ['a \\\r\n 1 `\n 2 ^\n 3\r\nb', 'a 1 2 3, b'],
  ['a "x; y" \'z | w\' \\;', 'a x; y z | w \\;'],
  ['a "say \\"x; y" b', 'a say \\x; y b'],
  ['a $(b; (c; d)) "$(e "f; g")" ${{ x || y }}', 'a $(b; (c; d)) $(e f; g) ${{ x || y }}'],
  ['[[ a && b ]] && c', 'c'],
  ['tee <<EOF 1\nb\nEOF1\nEOF\nc', 'tee 1, c'],
  ["tee <<- 'END'\n  b\n  not END\n  END\nc", 'tee, c'],
  ['X=1 Y="a\nb" time env sudo -E a Z=1', 'a Z=1'],
  ['timeout a; mytime b', 'timeout a, mytime b'],
  ['echo a; ls; git b; gitk; mycat', 'gitk, mycat'],
  ['for x in a b; do c; done', 'c, done'],
  ['GOALS="a  b"; c $GOALS ${GOALS} "$GOALS" x$GOALS', 'c a b a b a  b xa  b'],
  ['E=; a $E ${E:-b} ${LOST-c} ${KNOWN:-d} $LOST ${LOST}', 'a b c yes $LOST ${LOST}'],
  ['a $1 "$@"', 'a $1'],
  ['f() { a $1 ${2:-none} $3 $10; }\nf x', 'a x none $10'],
  ['f() { a "$@" $* ${@} x$@ $@x; }\nf 1 2', 'a 1 2 1 2 1 2 x$@ $@x'],
  ['function f {\n  a\n}\nfunction  g.h ( )  {\n  b\n}\nc\ng.h\nf', 'c, b, a'],
  ['  my-f ()\n  {\n    { a\n    }\n  }\nb\nmy-f', 'b, a, }'],
  ['f() { a;  }  \nb', 'b'],
  ['f() {\n  a\n  f\n}\nf\nb', `${'a, '.repeat(11)}b`],
])('the script %j runs %s', (script, expected) => {
  expect(commandsOf(script)).toBe(expected)
})

test.each([
  ['[ a = a ]', 'yes'],
  ['[[ a == b ]]', 'no'],
  ['[ a != b ]', 'yes'],
  ['[ a != a ]', 'no'],
  ['[[  "$KNOWN"  == y* ]]', 'yes'],
  ['[[ a.b == a.* ]]', 'yes'],
  ['[[ axb == a.b ]]', 'no'],
  ['[[ ab == a ]]', 'no'],
  ['[ -z "" ]', 'yes'],
  ['[ -z "$KNOWN" ]', 'no'],
  ['[ -n "$KNOWN" ]', 'yes'],
  ['[ -n "" ]', 'no'],
  ['[[ a == b || a == a ]]', 'yes'],
  ['[[ a == b || a == c ]]', 'no'],
  ['[[ a == b || $LOST == c ]]', 'yes, no'],
  ['[[ a == a && a == b ]]', 'yes, no'],
  ['[ a = $LOST ]', 'yes, no'],
  ['[ -f a ]', 'yes, no'],
  ['[[ a =~ b ]]', 'yes, no'],
  ['[[ a <= b ]]', 'yes, no'],
  ['! [ a = a ]', 'yes, no'],
  ['[ a = a ] && [ a = b ]', 'yes, no'],
])('under if %s, it may run %s', (condition, expected) => {
  for (const end of [';', '\n']) {
    expect(commandsOf(`if ${condition}${end} then yes; else no; fi`).replace(/, fi$/, '')).toBe(expected)
  }
})

test.each([
  ['if a; then b; elif c; then d; else e; fi', 'a, b, c, d, e, fi'],
  ['if [ a = b ]; then b; elif [ a = a ]; then c; elif d; then e; else f; fi; g', 'c, fi, g'],
  ['if [ a = b ]; then if [ a = a ]; then b; fi; c; fi; d', 'fi, d'],
  ['while a; do if [ a = b ]; then b; fi; done', 'while a, fi, done'],
  ['else a; ifconfig; myif', 'a, ifconfig, myif'],
  ['case $KNOWN in no) a;; x|y*) b; c;; *) d;; esac; e', 'b, c, esac, e'],
  ['case $LOST in\n  x) a ;;\n  *) b ;;\nesac', 'a, b, esac'],
  ['case z in x) a;; esac; b in c', 'esac, b in c'],
  ['a;; b', 'a, b'],
])('the branches of %j run %s', (script, expected) => {
  expect(commandsOf(script)).toBe(expected)
})

test.each([
  ['cd a; b; cd c; d; cd ..; e', 'top/a> b, top/a/c> d, top/a> e'],
  ['(cd a; b); c', 'top/a> b, top> c'],
  ['cd a; ) b', 'top/a> b'],
  ['pushd a; b; popd; c', 'top/a> b, ?> c'],
  ['cd a; cd $ROOT/b; c; cd ${ROOT}; d; cd "$(pwd -P)/e"; f', 'top/b> c, top> d, top/e> f'],
  ['cd $GITHUB_WORKSPACE/a; b; cd ${GITHUB_WORKSPACE}; c', 'a> b, c'],
  ['cd a\\b; c', 'top/a/b> c'],
  ['cd a~/b; c', 'top/a~/b> c'],
  ...['', '/a', '~/a', '$HOME/a', '$TMPDIR', '$RUNNER_TEMP', 'a/$B'].map((path) => [`cd ${path}; c`, '?> c']),
  ['cd /a; cd b; c', '?> c'],
])('the folders of %j are %s', (script, expected) => {
  expect(commandsOf(script, {}, 'top')).toBe(expected)
})

describe("through the repository's own", () => {
  const SCRIPTS = ['x.sh', 'x.bash', 'x.cmd', 'x', 'x.py', 'x.sh.txt', 'mvnw', 'gradlew.bat', 'gradlew-ci']
  const FILES = {
    ...Object.fromEntries(SCRIPTS.map((name) => [name, 'inner $1'])),
    'ci/x.sh': 'cd deep; near',
    'ci/Makefile': 'all:\n\tother',
    'other.mk': 'all:\n\tnamed',
    'tools.mk': 'TOOL := $(NAME)\nNAME=tool',
    Makefile: [
      '-include  tools.mk',
      'include lost.mk',
      '# include other.mk',
      'LATE ?= late',
      'SET:= a:b',
      '.PHONY: first',
      'first second: needed  again # no',
      '\t@$(TOOL) \\',
      '\t${LATE} $(LOST) X=1',
      '# Why',
      '',
      '\t-+cd ci',
      '\tlast',
      'needed again : first',
      '\tneeded',
      'no:',
      '\tno',
      'out/nested-1.x:',
      '\t$(MAKE) no',
    ].join('\r\n'),
  }
  const FIRST = 'needed, needed, tool late $(LOST) X=1, last'

  test.each([
    ...['./x.sh', 'x.bash', '.\\x.cmd', './x', './gradlew-ci'].map((name) => [`${name} 1`, 'inner 1']),
    ...['./x.py', './x.sh.txt', './mvnw', 'gradlew.bat', 'lost.sh', 'fish x.sh', 'sha x.sh'].map((own) => [
      own,
      own,
    ]),
    ['/usr/bin/bash -e -x x.sh 1; . x.sh 2; sh x.sh 3', 'inner 1, inner 2, inner 3'],
    ['bash -c "a; b"; c -c d', 'a, b, c -c d'],
    ['ci/x.sh; a', 'deep> near, a'],
    ['cd ci; ./x.sh; ./x 1', 'ci/deep> near, ci> inner 1'],
    ['cd /a; ./x.sh 1', '?> inner 1'],
    ['make', FIRST],
    ['gmake -j A=1', FIRST],
    ['make no no', 'no'],
    ['make out/nested-1.x', 'no'],
    ['make -C ci; a', 'ci> other, a'],
    ['make -f other.mk', 'named'],
    ['make -f lost.mk; make SET; makeself; cmake', 'makeself, cmake'],
  ])('%j runs %s', (script, expected) => {
    expect(commandsOf(script, FILES)).toBe(expected)
  })
})

test('a script that multiplies itself is followed only so far', () => {
  const { length } = commandsOf('f() { a; f; f; f; }\nf').split(', ')
  expect([length > 5000, length < 5100]).toEqual([true, true])
})
