import { describe, expect, test } from 'vitest'
import { withoutDiff, check, inClass, TRIM } from '../support/baselines.js'
import { JavaChange } from '../support/change.js'

describe('repeats in one method', () => {
  const method = (body) => inClass(`\n   void tidy(String a, String b) {${body}\n   }`)
  check(
    'one more is new, on its own line',
    method(`\n     a.trim(); ${TRIM}\n     log();\n+    b.trim(); ${TRIM}`),
    ['b.trim();'],
  )
  check('one more above is new', method(`\n+    b.trim(); ${TRIM}\n     log();\n     a.trim(); ${TRIM}`), [
    'b.trim();',
  ])
  check(
    'one more between two, in code that moved',
    inClass(
      `\n+  int size;\n+  int count;\n   void tidy(String a, String b) {\n     a.trim(); ${TRIM}\n+    b.trim(); ${TRIM}\n     log();\n     log();\n     c.trim(); ${TRIM}\n   }`,
    ),
    ['b.trim();'],
  )
  check('one fewer is fine', method(`\n-    b.trim(); ${TRIM}\n     a.trim(); ${TRIM}`), [])
  check('an edited one is not new', method(`\n-    a.trim(); ${TRIM}\n+    (a + b).trim(); ${TRIM}`), [])
  check(
    'an edit to its call needs the diff',
    method(`\n-    a.trim(); ${TRIM}\n+    a.strip(); //! RV_RETURN_VALUE_IGNORED calls=strip`),
    [],
    withoutDiff(['a.strip();']),
  )
  check(
    'an edit to its constant needs the diff',
    method(
      `\n-    open(a); //! DMI_HARDCODED_ABSOLUTE_FILENAME value=/a\n+    open(b); //! DMI_HARDCODED_ABSOLUTE_FILENAME value=/b`,
    ),
    [],
    withoutDiff(['open(b);']),
  )
  check('another pattern is new', method(`\n-    a.trim(); ${TRIM}\n+    b.trim(); //! DM_GC calls=trim`), [
    'b.trim();',
  ])
})

describe('lambdas', () => {
  const lambda = (sign, name, line) =>
    ['  void ' + name + '() {', '    each((a) -> {', `      ${line}`, '    });', '  }']
      .map((own) => `\n${sign}${own}`)
      .join('')
  const old = lambda(' ', 'tidy', `a.trim(); ${TRIM}`)
  check('one added above', inClass(lambda('+', 'log', 'log(a);') + old), [])
  check('one removed above', inClass(lambda('-', 'log', 'log(a);') + old), [])
  check('one added above with the same bug', inClass(lambda('+', 'other', `b.trim(); ${TRIM}`) + old), [
    'b.trim();',
  ])
  check(
    'the method around it renamed',
    inClass(old.replace('\n   void tidy', '\n-  void tidy() {\n+  void clean')),
    [],
  )
  check(
    'its method moved below another',
    inClass(
      lambda('-', 'tidy', `a.trim(); ${TRIM}`) +
        lambda(' ', 'log', 'log(a);') +
        lambda('+', 'tidy', `a.trim(); ${TRIM}`),
    ),
    [],
    { exportWithoutDiff: ['a.trim();'] },
  )
  check(
    'one added above in the same method takes its number, and is the new one',
    inClass(
      `\n   void tidy() {\n+    each((b) -> {\n+      log(b);\n+      b.trim(); ${TRIM}\n+    });\n     each((a) -> {\n       a.trim(); ${TRIM}\n     });\n   }`,
    ),
    ['b.trim();'],
  )
  check(
    'a capture added, and used on its line',
    inClass(
      `\n   void tidy() {\n-    each((a) -> {\n-      (a + a + a).trim(); ${TRIM}\n+    each((int n, a) -> {\n+      (a + a + a + n).trim(); ${TRIM}\n     });\n   }`,
    ),
    [],
    { fileWithoutDiff: ['(a + a + a + n).trim();'] },
  )
  check(
    'fixed in one method and made in another',
    inClass(
      `\n   void tidy() {\n     each((a) -> {\n-      a.trim(); ${TRIM}\n+      log();\n     });\n   }\n   void other() {\n     each((a) -> {\n-      log();\n+      a.trim(); ${TRIM}\n     });\n   }`,
    ),
    ['a.trim();'],
  )
  check(
    'fixed in one lambda and made in the next',
    inClass(
      `\n   void tidy() {\n     each((a) -> {\n-      a.trim(); ${TRIM}\n+      log();\n     });\n     each((b) -> {\n-      log();\n+      b.concat(b).trim(); ${TRIM}\n     });\n   }`,
    ),
    ['b.concat(b).trim();'],
  )
  check(
    'fixed in one lambda, and caused on an unchanged line of the next',
    inClass(
      `\n   void tidy() {\n     each((a) -> {\n-      a.trim(); ${TRIM}\n+      log();\n     });\n     each((b) -> {\n       log();\n-      b.concat(b).trim();\n+      b.concat(b).trim(); ${TRIM}\n     });\n   }`,
    ).replace(/\n-( +b.concat\(b\).trim\(\);)\n\+/, '\n-$1\n+'),
    ['b.concat(b).trim();'],
  )
  check(
    'a statement moved into one',
    inClass(
      `\n   void tidy() {\n-    a.trim(); ${TRIM}\n+    each((b) -> {\n+      a.trim(); ${TRIM}\n+    });\n   }`,
    ),
    [],
  )
})

describe('anonymous classes', () => {
  const anonymous = (sign, name, line, own = 'run') =>
    [
      `  void ${name}() {`,
      '    start(new Task() {',
      `      void ${own}() {`,
      `        ${line}`,
      '      }',
      '    });',
      '  }',
    ]
      .map((text) => `\n${sign}${text}`)
      .join('')
  const old = anonymous(' ', 'tidy', `a.trim(); ${TRIM}`)
  check('one of another kind added above', inClass(anonymous('+', 'log', 'log(a);', 'call') + old), [])
  check('one of the same kind added above', inClass(anonymous('+', 'log', 'log(a);') + old), [], {
    exportWithoutDiff: ['a.trim();'],
  })
  check('one removed above', inClass(anonymous('-', 'log', 'log(a);') + old), [])
  check(
    'the method around it renamed',
    inClass(old.replace('\n   void tidy', '\n-  void tidy() {\n+  void clean')),
    [],
  )
  check(
    'renumbered while the method around it is renamed',
    inClass(
      anonymous('+', 'log', 'log(a);', 'call') +
        old.replace('\n   void tidy', '\n-  void tidy() {\n+  void clean'),
    ),
    [],
  )
  check(
    'its line rewritten',
    inClass(
      old.replace(
        `\n         a.trim();`,
        `\n-        a.trim(); ${TRIM}\n+        if (isOn) pick(1, 2).trim();`,
      ),
    ),
    [],
  )
  check(
    'one with the same bug and number takes the place of another, in another method',
    inClass(
      `\n   void tidy() {\n-    start(new Task() {\n-      void run() {\n-        a.trim(); ${TRIM}\n-      }\n-    });\n   }` +
        `\n   void other() {\n+    start(new Task() {\n+      void run() {\n+        log(b).trim(); ${TRIM}\n+      }\n+    });\n   }`,
    ),
    ['log(b).trim();'],
    { exportWithoutDiff: [] },
  )
  check(
    'fixed in one and made in the next',
    inClass(
      old.replace(`\n         a.trim(); ${TRIM}`, `\n-        a.trim(); ${TRIM}\n+        log();`) +
        anonymous(' ', 'other', 'x').replace('\n         x', `\n-        log();\n+        a.trim(); ${TRIM}`),
    ),
    ['a.trim();'],
  )
})

describe('methods', () => {
  const body = `\n     log(a);\n     a.trim(); ${TRIM}\n   }`
  const headed = (before, after, more = '') => inClass(`${more}\n-  ${before} {\n+  ${after} {${body}`)
  const whole = (sign, header, ...lines) =>
    [`  ${header} {`, ...lines.map((line) => `    ${line}`), '  }'].map((line) => `\n${sign}${line}`).join('')
  check('renamed', headed('void tidy(String a)', 'void clean(String a)'), [])
  check('given a parameter', headed('void tidy(String a)', 'void tidy(String a, int n)'), [])
  check(
    'given a parameter, beside an overload',
    headed('void tidy(String a)', 'void tidy(String a, int n)', whole(' ', 'void tidy(int n)', 'log();')),
    [],
  )
  check(
    'a constructor given a parameter',
    headed('Cart(String a)', 'Cart(String a, int n)', whole(' ', 'Cart(int n)', 'log();')),
    [],
  )
  check(
    'renamed, while an overload keeps the name',
    headed('void tidy(String a)', 'void clean(String a)', whole(' ', 'void tidy(int n)', 'log();')),
    [],
  )
  check(
    'renamed, while a nested class has the old name',
    headed(
      'void tidy(String a)',
      'void clean(String a)',
      `\n   class Part {\n     void tidy(String a) {\n     }\n   }`,
    ),
    [],
  )
  check(
    'renamed, and a statement added',
    inClass(`\n-  void tidy(String a) {\n+  void clean(String a) {\n+    check(a);${body}`),
    [],
    { exportWithoutDiff: ['a.trim();'] },
  )
  check(
    'renamed with its parameter',
    inClass(
      `\n-  void tidy(String a) {\n-    a.trim(); ${TRIM}\n+  void clean(String b) {\n+    b.trim(); ${TRIM}\n   }`,
    ),
    [],
    { fileWithoutDiff: ['b.trim();'] },
  )
  check(
    'with a bug of its own, renamed',
    inClass(
      `\n-  void Tidy(String a) { //! NM_METHOD_NAMING_CONVENTION\n-    log(a);\n+  void Clean(String b) { //! NM_METHOD_NAMING_CONVENTION\n+    log(b);\n   }`,
    ),
    [],
  )
  const movedTo = (from, to) =>
    inClass(
      `\n   ${from} {\n-    a.trim(); ${TRIM}\n+    log();\n   }\n   ${to} {\n-    log();\n+    a.trim(); ${TRIM}\n   }`,
    )
  check('fixed in one and made in another', movedTo('void first(String a)', 'void second(String a)'), [
    'a.trim();',
  ])
  check(
    'fixed in one overload and made in another',
    movedTo('void tidy(String a)', 'void tidy(String a, int n)'),
    ['a.trim();'],
  )
  check(
    'fixed in a generic overload and made in another',
    movedTo('<T> void tidy(T a)', 'void tidy(String a)'),
    ['a.trim();'],
  )
  check(
    'moved from a constructor into a new method',
    inClass(
      whole('-', 'Cart(String a)', `a.trim(); ${TRIM}`) +
        whole('+', 'void tidy(String a)', `a.trim(); ${TRIM}`),
    ),
    [],
    withoutDiff(['a.trim();']),
  )
  const gains = (header) => `\n   ${header} {\n     log(b);\n+    a.trim(); ${TRIM}\n   }`
  check(
    'one deleted, and its bug made in one that was there',
    inClass(whole('-', 'void first(String a)', `a.trim(); ${TRIM}`) + gains('void second(String a)')),
    ['a.trim();'],
    { fileWithoutDiff: [] },
  )
  check(
    'an overload deleted, and its bug made in one that was there',
    inClass(whole('-', 'void tidy(String a)', `a.trim(); ${TRIM}`) + gains('void tidy(int b)')),
    ['a.trim();'],
    withoutDiff([]),
  )
  check(
    'one deleted, and its bug made in one that has an entry of its own',
    inClass(
      whole('-', 'void first(String a)', 'log();', `a.trim(); ${TRIM}`) +
        `\n   void second(String a) {\n     gc(); //! DM_GC\n+    a.trim(); ${TRIM}\n   }`,
    ),
    ['a.trim();'],
  )
  check(
    'one deleted, and another with the same bug added elsewhere',
    inClass(
      whole('-', 'void first(String a)', `a.trim(); ${TRIM}`) +
        whole(' ', 'void log()', 'print();') +
        whole('+', 'void second(String b)', 'log();', `b.trim(); ${TRIM}`),
    ),
    ['b.trim();'],
  )
  check(
    'one replaced by another that keeps that statement',
    inClass(
      `\n-  void first() {\n+  void second(int size, long limit, int step) {\n+    if (size > limit) size = limit - step * 2;\n+    while (size < limit) size += step + 1;\n     a.trim(); ${TRIM}\n   }`,
    ),
    [],
    { exportWithoutDiff: ['a.trim();'] },
  )
  check(
    'renamed, and a twin of it added',
    inClass(
      `\n-  void tidy(String a) {\n+  void clean(String a) {\n     a.trim(); ${TRIM}\n   }` +
        whole('+', 'void twin(String a)', `a.trim(); ${TRIM}`),
    ),
    ['a.trim();'],
    withoutDiff(['a.trim();', 'a.trim();']),
  )
})

describe('variables and the members that a bug names', () => {
  const dead = (name) => `int ${name} = size(); //! DLS_DEAD_LOCAL_STORE local=${name}`
  const method = (body, more = '') => inClass(`${more}\n   void count() {${body}\n   }`)
  check('a local renamed', method(`\n-    ${dead('a')}\n+    ${dead('b')}`), [])
  check(
    'a local renamed, while a field and a method have its name',
    method(`\n-    ${dead('a')}\n+    ${dead('b')}\n     this.a = a();`),
    [],
  )
  check(
    'a local put to use, and another left dead',
    method(`\n-    ${dead('a')}\n+    int a = size();\n+    ${dead('b')}\n+    log(a);`),
    ['int b = size();'],
  )
  check(
    'a local removed, and another left dead further down',
    method(`\n-    ${dead('a')}\n     log();\n+    long b = 1 + 2; //! DLS_DEAD_LOCAL_STORE local=b`),
    ['long b = 1 + 2;'],
  )
  const exposes = (name) => `return ${name}; //! EI_EXPOSE_REP field=${name}`
  check(
    'a field renamed',
    method(`\n-    ${exposes('a')}\n+    ${exposes('b')}`, '\n-  int a;\n+  int b;'),
    [],
  )
  check(
    'another field exposed',
    method(`\n-    ${exposes('a')}\n+    ${exposes('b')}`, '\n   int a;\n   int b;'),
    ['return b;'],
  )
  check('a field that is not declared here exposed', method(`\n-    ${exposes('a')}\n+    ${exposes('b')}`), [
    'return b;',
  ])
  check(
    'an unused field renamed',
    inClass('\n-  int a; //! UUF_UNUSED_FIELD\n+  int b; //! UUF_UNUSED_FIELD'),
    [],
  )
  check(
    'an unused field removed, and another added elsewhere',
    inClass('\n-  int a; //! UUF_UNUSED_FIELD\n   int c;\n+  static int b = 1; //! UUF_UNUSED_FIELD'),
    ['static int b = 1;'],
    { exportWithoutDiff: [] },
  )
  const calls = (name) => `${name}(); //! RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT calls=${name}`
  const call = method(`\n-    ${calls('Sums.net')}\n+    ${calls('Sums.gross')}`)
  check(
    'a method of another class renamed',
    [call, inClass('\n-  int net() {\n+  int gross() {\n   }', 'Sums')],
    [],
  )
  check(
    'another method of that class called',
    [call, inClass('\n   int net() {\n   }\n   int gross() {\n   }', 'Sums')],
    [],
    withoutDiff(['Sums.gross();']),
  )
  check('another method of a library called', call, [], withoutDiff(['Sums.gross();']))
  const cast = method(
    '\n-    use((Box) a); //! BC_UNCONFIRMED_CAST type=Box\n+    use((Crate) a); //! BC_UNCONFIRMED_CAST type=Crate',
  )
  check('a class that it names renamed', [cast, '\n package shop;\n-class Box {\n+class Crate {\n }'], [])
  check(
    'another class named',
    [cast, inClass('', 'Box'), inClass('', 'Crate')],
    [],
    withoutDiff(['use((Crate) a);']),
  )
  check(
    'a class in its signature renamed',
    inClass(`\n-  void tidy(Box a) {\n+  void tidy(Crate a) {\n     a.trim(); ${TRIM}\n   }`),
    [],
  )
})

describe('classes', () => {
  const members = `\n   void tidy(String a) {\n     a.trim(); ${TRIM}\n   }\n   void each() {\n     each((b) -> {\n       b.trim(); ${TRIM}\n     });\n   }\n }`
  const whole = (sign, text) => text.replace(/\n /g, `\n${sign}`)
  check('renamed', `\n package shop;\n-class Cart {\n+class Basket {${members}`, [])
  check('moved', `\n-package shop;\n+package shop.web;\n class Cart {${members}`, [])
  check(
    'with a bug of its own, renamed',
    '\n package shop;\n-class Cart { //! CN_IDIOM\n+class Basket { //! CN_IDIOM\n   int size;\n }',
    [],
  )
  check(
    'moved where git sees no rename',
    [
      whole('-', `\n package shop;\n class Cart {${members}`),
      whole('+', `\n package shop.web;\n class Cart {${members}`),
    ],
    [],
  )
  check(
    'renamed with its method',
    `\n package shop;\n-class Cart {\n-  void tidy(String a) {\n+class Basket {\n+  void clean(String a) {\n     a.trim(); ${TRIM}\n   }\n }`,
    [],
    withoutDiff(['a.trim();']),
  )
  const tidy = (sign, line = `a.trim(); ${TRIM}`) => `\n   void tidy(String a) {\n${sign}    ${line}\n   }`
  check('copied', [inClass(tidy(' ')), whole('+', inClass(tidy(' '), 'Basket'))], ['a.trim();'])
  check(
    'fixed, and its bug made in another',
    [inClass(tidy('-')), inClass(tidy('+'), 'Basket')],
    ['a.trim();'],
  )
  check(
    'removed, and its bug made in one that was there',
    [whole('-', inClass(tidy(' '))), inClass(tidy('+'), 'Basket')],
    ['a.trim();'],
    withoutDiff([]),
  )
  check(
    'removed, and its bug made in one that has an entry of its own',
    [
      whole('-', inClass(tidy(' '))),
      inClass(`${tidy('+')}\n   void stop() {\n     gc(); //! DM_GC\n   }`, 'Basket'),
    ],
    ['a.trim();'],
  )
  check(
    'removed, and its statement put in a new one',
    [whole('-', inClass(tidy(' '))), whole('+', inClass(tidy(' ', `if (isOn) a.trim(); ${TRIM}`), 'Basket'))],
    [],
  )
  const nested = (sign, name, line) =>
    `\n${sign}  class ${name} {\n     void tidy(String a) {\n${line}\n     }\n   }`
  check(
    'a nested one renamed',
    inClass(`\n-  class Part {${nested('+', 'Piece', `       a.trim(); ${TRIM}`)}`),
    [],
  )
  check(
    'fixed in one nested class and made in another',
    inClass(
      nested(' ', 'Part', `-      a.trim(); ${TRIM}`) + nested(' ', 'Piece', `+      a.trim(); ${TRIM}`),
    ),
    ['a.trim();'],
  )
  check(
    'fixed in the outer class and made in a nested one',
    inClass(tidy('-') + nested(' ', 'Piece', `+      a.trim(); ${TRIM}`)),
    ['a.trim();'],
  )
})

test('explain says which entry covers a bug, and why', async () => {
  const java = new JavaChange(
    inClass(
      `\n-  void tidy(String a) {\n+  void clean(String a) {\n     a.trim(); ${TRIM}\n   }\n   void stop() {\n     gc(); //! DM_GC\n+    gc(); //! DM_GC\n   }\n   void exit() {\n     exit(); //! DM_EXIT\n   }`,
    ),
  )
  await java.before.cli('baseline', java.after.path('known.xml'))
  const { stdout } = await java.after.cli('explain', 'Cart.java', '--baseline', 'known.xml')
  expect(stdout.match(/^.*[cC]overed by.*/gm)).toEqual([
    "  Covered by the baseline entry at known.xml:5, as the entry's method is gone from the source, and its statement reads the same.",
    '  Only 1 occurrence of its 2 are covered by the baseline entry at known.xml:4, as it has the same instance hash.',
    '  Covered by the baseline entry at known.xml:3, as it has the same instance hash.',
  ])
})
