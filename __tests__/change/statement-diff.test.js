import { describe, expect, test } from 'vitest'
import { EditedFile } from '../../src/change/edited-file.ts'
import { parsePatch } from '../../src/change/edits.ts'
import { Code } from '../../src/sources/code.ts'
import { hunkOf, toDiff, sideOf } from '../support/change.js'

function fileOf(text, path = 'A.java') {
  const patch = toDiff(text)
  const code = new Code({ readText: () => sideOf(patch, '-') })
  return new EditedFile(path, path, parsePatch(hunkOf(patch)), code)
}
/** Its first statement is on line 3. */
const inMethod = (text) =>
  fileOf(`class A {
            void run() {
              ${text}
            }
          }`)

describe('each declaration was, on its old line,', () => {
  test.each([
    [
      'the overload with its header',
      `+void a(long n) {}
       void a(int n) {}
       -void a(long n) {}`,
      [3, 2],
    ],
    [
      'or with its parameters',
      `-void a(int n) {}
       -void a(long n) {}
       +int a(long m) {}
       +int a(int m) {}`,
      [3, 2],
    ],
    [
      'or the one in its place',
      `-void a(int n) {}
       int b;
       -void a(long n) {}
       +void a(char n) {}`,
      [3, 4],
    ],
    [
      'or any of its name',
      `-void a(int n) {}
       int b;
       +void a(char n) {}`,
      [3, 2],
    ],
    [
      'and of its kind',
      `-int a;
       int b;
       +void a() {}`,
      [3, 0],
    ],
    [
      'one of two that are alike, in order',
      `-void a() {}
       int b;
       +void a() {}
       +void a() {}`,
      [3, 2, 0],
    ],
    [
      'an anonymous class by its code',
      `void a() {
       +  new B() { int c; };
         new B() { int d; };
       }`,
      [2, 0, 0, 3, 3],
    ],
    [
      'or in order',
      `void a() {
       -  new B() { int c; };
       +  new B() { int c, d; };
       }`,
      [2, 3, 3, 0],
    ],
    [
      'a renamed one with the same code',
      `-int a(int n) { return a(n); }
       +long b(int m) { return b(m); }`,
      [2],
    ],
    [
      'whose variables have other names',
      `-void a() { int[] n = c; List<B> m; }
       +void b() { int[] x = c; List<B> y; }`,
      [2],
    ],
    [
      'but not other callees',
      `-void a() { c(); }
       +void b() { d(); }`,
      [0],
    ],
    [
      'nor other results',
      `-int a() { return c; }
       +int b() { return d; }`,
      [0],
    ],
    [
      'nor other operands',
      `-int a() { return 1 + c; }
       +int b() { return 1 + d; }`,
      [0],
    ],
    [
      'nor other types',
      `-void a() { final C c; }
       +void b() { final D c; }`,
      [0],
    ],
    [
      'or with half of its statements',
      `-void a() { c(); d(); }
       +void b() { c(); e(); }`,
      [2],
    ],
    [
      'but not fewer',
      `-void a() { c(); d(); f(); }
       +void b() { c(); e(); g(); }`,
      [0],
    ],
    [
      'nor from further up',
      `-void a() { c(); }
       int n;
       int m;
       +void b() { c(); }`,
      [3, 4, 0],
    ],
    [
      'or down',
      `+void b() { c(); }
       int n;
       int m;
       -void a() { c(); }`,
      [0, 2, 3],
    ],
    [
      'no constructor',
      `-A() { c(); }
       +void b() { c(); }`,
      [0],
    ],
    [
      'and none for one',
      `-void b() { c(); }
       +A() { c(); }`,
      [0],
    ],
    [
      'a field of its type',
      `-int a = 1;
       +int b = 1;`,
      [2],
    ],
    [
      'and none of another',
      `-int a = 1;
       +long b = 1;`,
      [0],
    ],
    [
      'no member of another kind',
      `-class B { int c; }
       +void c() { new D() { int c; }; }`,
      [0, 0, 0],
    ],
    [
      'a class with half of its members',
      `-class B { int c; int d; }
       +class C { int c; int e; }`,
      [2, 2, 2],
    ],
    [
      'and none with fewer',
      `-class B { int c; }
       +class C { int d; }`,
      [0, 0],
    ],
  ])('%s', (_, text, expected) => {
    const file = fileOf(`class A {
                           ${text}
                         }`)
    expect(
      file
        .getOutline()
        .all.slice(1)
        .map((declaration) => file.findOldDeclaration(declaration)?.line ?? 0),
    ).toEqual(expected)
  })

  test.each([
    [
      `-fun a(n: Int, m: Int) = c(n, m)
       +fun b(x: Int, y: Int) = c(x, y)`,
      2,
    ],
    [
      `-fun a() = c(n, m)
       +fun b() = c(x, y)`,
      0,
    ],
  ])('in Kotlin %j', (text, expected) => {
    const file = fileOf(
      `class A {
         ${text}
       }`,
      'A.kt',
    )
    expect(file.findOldDeclaration(file.getOutline().all[1])?.line ?? 0).toBe(expected)
  })
})

describe('each statement is kept from a line, or edited from ~ some', () => {
  test.each([
    [
      `+a();
       a();`,
      '~ 3',
    ],
    [
      `a();
       +a();`,
      '3 ~',
    ],
    [
      `-a();
       a();
       b();`,
      '4 5',
    ],
    [
      `a(); a();
       +b();`,
      '3 3 ~',
    ],
    [
      `+a();
       b();
       c();
       -a();`,
      '~ 3 4',
    ],
    [
      `-a();
       -b();
       -c();
       +x();
       +b( );
       +y();
       +z();
       +c( );`,
      '~ 4 ~ ~ 5',
    ],
    [
      `+b();
       a();
       -b();`,
      '~ 3',
    ],
    [
      `-a(1);
       +a(2, 3, 4, 5, 6, 7, 8, 9);`,
      '~3',
    ],
    [
      `-a(1);
       +b(1);`,
      '~',
    ],
    [
      `-a(1);
       -b(1);
       +a(2);
       +b(2);`,
      '~3 ~4',
    ],
    [
      `-a(1);
       -b(1);
       +a(2, 3, 4, 5, 6, 7, 8, 9);`,
      '~',
    ],
    [
      `-a();
       -b();
       +a(1, 2, 3);`,
      '~3',
    ],
    [
      `-a(1);
       log();
       -a(2);
       +a(3);
       end();
       +a(4);`,
      '4 ~5 6 ~',
    ],
  ])('%s', (text, expected) => {
    const file = inMethod(text)
    const diff = file.diffStatements()
    const origins = file
      .getOutline()
      .listStatements()
      .slice(2)
      .map(
        (statement) =>
          diff.findUnchangedOrigin(statement)?.lines[0] ??
          `~${diff.findEditedOrigins(statement).map((old) => old.lines[0])}`,
      )
    expect(origins.join(' ')).toBe(expected)
  })

  test('a header is edited from the old header, however unlike', () => {
    const file = fileOf(`class A {
                         -  int a;
                         +  long b;
                         -  void c(int n) { d(); }
                         +  long e() { d(); }
                         }`)
    const header = file.getOutline().listStatements()[2]
    expect(
      file
        .diffStatements()
        .findEditedOrigins(header)
        .map(({ key }) => key),
    ).toEqual(['void c ( int n )'])
  })

  test.each([
    [999, true],
    [1001, false],
  ])('among %i statements that were replaced, one is still found: %s', (count, expected) => {
    const many = (name) => Array.from({ length: count }, (_, index) => `${name}${index};`).join('')
    const file = inMethod(`-${many('a')} same();
                           +${many('b')} same();`)
    expect(
      file.diffStatements().findUnchangedOrigin(file.getOutline().listStatements().at(-1)) !== undefined,
    ).toBe(expected)
  })
})

test.each([
  [
    `a();
     -b();
     c();`,
    3,
    4,
    'deleted',
    'deleted',
  ],
  [
    `a();
     -b();
     c();`,
    3,
    3,
    undefined,
    undefined,
  ],
  [
    `z();
     a();
     -b();
     c();`,
    3,
    4,
    undefined,
    undefined,
  ],
  [
    `-b();
     a();
     c();`,
    3,
    4,
    undefined,
    undefined,
  ],
  [
    `a();
     -// b
     c();`,
    3,
    4,
    'deleted',
    undefined,
  ],
  [
    `a();
     +// b
     -x();
     c();
     -// d
     e();`,
    3,
    6,
    'written',
    'deleted',
  ],
  [
    `a();
     +b();
     c();`,
    3,
    5,
    'written',
    'written',
  ],
  [
    `a();
     }
     -void b() {}
     void c() {`,
    3,
    5,
    'deleted',
    'deleted',
  ],
  [
    `a();
     }
     -// b
     void c() {`,
    3,
    5,
    'deleted',
    undefined,
  ],
  [
    `a();
     }
     -int b;
     int c;
     +int b;
     void d() {`,
    3,
    5,
    'deleted',
    undefined,
  ],
])('in %j, the lines %i to %i are touched', (text, start, end, byLines, byStatements) => {
  const file = inMethod(text)
  expect([file.findLineChange(start, end), file.findStatementChange(start, end)]).toEqual([
    byLines,
    byStatements,
  ])
})
