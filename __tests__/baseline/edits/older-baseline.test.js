import { describe } from 'vitest'
import { forEveryKind, testEdit, withoutDiff } from '../../support/baselines.js'

/** Adds blank lines below the package line. */
const moveDown = (code, lineCount) => code.replace('package shop;', `package shop;${'\n '.repeat(lineCount)}`)

describe('the code was edited after the baseline was written', () => {
  testEdit('the lines have moved', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => moveDown(code, 9),
    newBugs: [],
  })

  testEdit('a lambda has moved', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    each((c) -> {
+    });
+  }
   void tidy() {
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    toOlderCode: (code) => moveDown(code, 20),
    newBugs: [],
    knownFalseAlarms: { record: ['a.trim();'] },
  })

  testEdit('a lambda has gained a comment', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    each((c) -> {
+    });
+  }
   void tidy() {
     each((a) -> {
       // Why
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    toOlderCode: (code) => moveDown(code.replace(/\n +\/\/ Why/, ''), 2),
    newBugs: [],
    knownFalseAlarms: { record: ['a.trim();'] },
  })

  testEdit("a lambda has gained a statement on the bug's line", {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    each((c) -> {
+    });
+  }
   void tidy() {
     each((a) -> {
       log(); a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    toOlderCode: (code) => moveDown(code.replace('log(); ', ''), 2),
    newBugs: [],
    knownFalseAlarms: { record: ['log(); a.trim();'] },
  })

  testEdit('a lambda has gained a line', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    each((c) -> {
+    });
+  }
   void tidy() {
     each((a) -> {
       log();
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    toOlderCode: (code) => moveDown(code.replace(/\n +log\(\);/, ''), 2),
    newBugs: [],
    knownFalseAlarms: { export: ['a.trim();'], record: ['a.trim();'], exportWithoutDiff: ['a.trim();'] },
  })

  testEdit("a variable on the bug's line was renamed", {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => moveDown(code.replace('a.trim', 'z.trim'), 9),
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['a.trim();'] },
  })

  testEdit("the bug's line was rewritten", {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => moveDown(code.replace('a.trim', 'pick(1).trim'), 9),
    newBugs: [],
    knownFalseAlarms: { file: ['a.trim();'], fileWithoutDiff: ['a.trim();'] },
  })

  testEdit("the entry's line number now points at a similar line", {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-    log(1, 2);
     b.trim();
-    c.trim();
   }
 }
`,
    toOlderCode: (code) => moveDown(code, 2),
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit("the entry's line number now points at a different line, which the change removes", {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-    log(1, 2);
     b.trim();
-    c.trim();
   }
 }
`,
    toOlderCode: (code) => moveDown(code, 1),
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a method was renamed, in a file that the change does not touch', {
    diff: `
 package shop;
 class Cart {
   void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => moveDown(code.replace('clean(', 'tidy('), 3),
    newBugs: [],
  })

  testEdit('a method was renamed, and an overload still has the old name', {
    diff: `
 package shop;
 class Cart {
   void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
   void tidy(int n) {
+    log();
   }
 }
`,
    toOlderCode: (code) => code.replace('clean(', 'tidy('),
    newBugs: [],
  })

  testEdit('a method was renamed, and a nested class still has the old name', {
    diff: `
 package shop;
 class Cart {
   void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
   class Part {
     void tidy(String a) {
+      log();
     }
   }
 }
`,
    toOlderCode: (code) => code.replace('clean(', 'tidy('),
    newBugs: [],
  })

  testEdit('a generic method has gained a parameter', {
    diff: `
 package shop;
 class Cart {
   <T> void tidy(T a, int n) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    log();
   }
 }
`,
    toOlderCode: (code) => code.replace(', int n', ''),
    newBugs: [],
  })

  testEdit('a method was renamed, and a copy of the method now has the bug too', {
    diff: `
 package shop;
 class Cart {
   void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
   void twin(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
 }
`,
    toOlderCode: (code) => code.replace('clean(', 'tidy('),
    newBugs: ['a.trim();'],
    knownFalseAlarms: {
      fileWithoutDiff: ['a.trim();', 'a.trim();'],
      exportWithoutDiff: ['a.trim();', 'a.trim();'],
    },
  })

  testEdit('a class was renamed', {
    diff: `
 package shop;
 class Basket {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => code.replace('Basket', 'Cart'),
    newBugs: [],
  })

  testEdit('a class was renamed, and the change edits that class', {
    diff: `
 package shop;
 class Basket {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    log();
   }
 }
`,
    toOlderCode: (code) => code.replace('Basket', 'Cart'),
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a class was renamed, and the change removes another class', {
    diffs: [
      `
 package shop;
 class Basket {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
      `
-package shop;
-class Box {
-  int size;
-}
`,
    ],
    toOlderCode: (code) => code.replace('Basket', 'Cart'),
    newBugs: [],
  })

  testEdit('a field was renamed', {
    diff: `
 package shop;
 class Cart {
   int b;
   void get() {
     log();
     return b; // BUG EI_EXPOSE_REP field=b
   }
 }
`,
    toOlderCode: (code) => code.replace(/\bb\b/g, 'a'),
    newBugs: [],
  })

  testEdit('a field was renamed, and the change moves the statement that uses the field', {
    diff: `
 package shop;
 class Cart {
   int b;
   void get() {
-    return b; // BUG EI_EXPOSE_REP field=b
     log();
+    return b; // BUG EI_EXPOSE_REP field=b
   }
 }
`,
    toOlderCode: (code) => code.replace(/\bb\b/g, 'a'),
    newBugs: [],
    knownFalseAlarms: {
      file: ['return b;'],
      export: ['return b;'],
      record: ['return b;'],
      exportWithoutDiff: ['return b;'],
    },
  })

  testEdit("a method was removed, so the entry's line number points into another method", {
    diff: `
 package shop;
 class Cart {
   void log() {
+    print();
   }
   void tidy() {
     start(new Task() {
       void run() {
         a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       }
     });
   }
 }
`,
    toOlderCode: (code) => code.replace('void tidy', `void old() {${'\n '.repeat(5)}}\n void tidy`),
    newBugs: [],
  })

  testEdit("a bug is fixed, and added in another method, into which the entry's line number points", {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    start(new Task() {
-      void run() {
-        a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-      }
-    });
   }
   void other() {
+    start(new Task() {
+      void run() {
+        a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+      }
+    });
   }
 }
`,
    toOlderCode: (code) => moveDown(code, 5),
    newBugs: ['a.trim();'],
    knownMisses: { export: [], exportWithoutDiff: [] },
  })

  testEdit('a constant was edited', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a) {
     open("/b"); // BUG DMI_HARDCODED_ABSOLUTE_FILENAME value=/b
   }
 }
`,
    toOlderCode: (code) => code.replaceAll('/b', '/a'),
    newBugs: [],
    knownFalseAlarms: {
      record: ['open("/b");'],
      fileWithoutDiff: ['open("/b");'],
      exportWithoutDiff: ['open("/b");'],
    },
  })

  testEdit('the statement was moved into a new method', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     log();
   }
   void clean() {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => code.replace(/log\(\);[^]*clean\(\) \{\s*/, ''),
    newBugs: [],
    knownFalseAlarms: {
      export: ['a.trim();'],
      record: ['a.trim();'],
      fileWithoutDiff: ['a.trim();'],
      exportWithoutDiff: ['a.trim();'],
    },
  })

  testEdit('a method was renamed, and a copy above the method now has the bug too', {
    diff: `
 package shop;
 class Cart {
   void twin(String a) {
     a.trim(); /* copy */ // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
   void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => code.replace('clean(', 'tidy('),
    newBugs: ['a.trim(); /* copy */'],
    knownMisses: { file: ['a.trim();'] },
    knownFalseAlarms: withoutDiff(['a.trim();', 'a.trim(); /* copy */']),
  })

  testEdit('a class was renamed, and the change moves the statement within its method', {
    diff: `
 package shop;
 class Basket {
   void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log(1);
     check(a, 2);
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => code.replace('Basket', 'Cart'),
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a method was renamed, and the change moves the statement within the method', {
    diff: `
 package shop;
 class Cart {
   void clean(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log(1);
     check(a, 2);
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => code.replace('clean(', 'tidy('),
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a statement was extracted, and another new method has the same statement', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a) {
     first(a);
     second(a);
   }
   void first(String a) {
     a.trim(); /* copy */ // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
   void second(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => code.replace(/ {5}first\(a\);[^]*?void second.*\n/, ''),
    newBugs: ['a.trim(); /* copy */'],
    knownFalseAlarms: forEveryKind(['a.trim();', 'a.trim(); /* copy */']),
  })

  testEdit('a method was deleted, and a method with another known bug has gained its statement', {
    diff: `
 package shop;
 class Cart {
   void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
     System.gc(); // BUG DM_GC
   }
 }
`,
    toOlderCode: (code) =>
      code.replace(
        ' class Cart {',
        ' class Cart {\n   void tidy(String a) {\n     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim\n     log();\n   }',
      ),
    newBugs: ['a.trim();'],
    knownMisses: { file: [] },
  })

  testEdit('a constructor was deleted, and a new method has its statement', {
    diff: `
 package shop;
 class Cart {
   void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    toOlderCode: (code) => code.replace('void clean(', 'Cart('),
    newBugs: ['a.trim();'],
    knownMisses: { file: [] },
  })
})
