import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

describe('the bug names other code, such as a called method', () => {
  testEdit('the called method is renamed in its class', {
    diffs: [
      `
 package shop;
 class Cart {
   void count() {
-    Sums.net(); // BUG RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT calls=Sums.net
+    Sums.gross(); // BUG RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT calls=Sums.gross
   }
 }
`,
      `
 package shop;
 class Sums {
-  int net() {
+  int gross() {
   }
 }
`,
    ],
    newBugs: [],
  })

  testEdit('the statement calls another method of the same class', {
    diffs: [
      `
 package shop;
 class Cart {
   void count() {
-    Sums.net(); // BUG RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT calls=Sums.net
+    Sums.gross(); // BUG RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT calls=Sums.gross
   }
 }
`,
      `
 package shop;
 class Sums {
   int net() {
   }
   int gross() {
   }
 }
`,
    ],
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['Sums.gross();'], exportWithoutDiff: ['Sums.gross();'] },
  })

  testEdit('the statement calls another method of a library', {
    diff: `
 package shop;
 class Cart {
   void count() {
-    Sums.net(); // BUG RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT calls=Sums.net
+    Sums.gross(); // BUG RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT calls=Sums.gross
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['Sums.gross();'], exportWithoutDiff: ['Sums.gross();'] },
  })

  testEdit('the class in a cast is renamed', {
    diffs: [
      `
 package shop;
 class Cart {
   void count() {
-    use((Box) a); // BUG BC_UNCONFIRMED_CAST type=Box
+    use((Crate) a); // BUG BC_UNCONFIRMED_CAST type=Crate
   }
 }
`,
      `
 package shop;
-class Box {
+class Crate {
 }
`,
    ],
    newBugs: [],
  })

  testEdit('the statement casts to another class', {
    diffs: [
      `
 package shop;
 class Cart {
   void count() {
-    use((Box) a); // BUG BC_UNCONFIRMED_CAST type=Box
+    use((Crate) a); // BUG BC_UNCONFIRMED_CAST type=Crate
   }
 }
`,
      `
 package shop;
 class Box {
 }
`,
      `
 package shop;
 class Crate {
 }
`,
    ],
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['use((Crate) a);'], exportWithoutDiff: ['use((Crate) a);'] },
  })

  testEdit("a class in the method's signature is renamed", {
    diff: `
 package shop;
 class Cart {
-  void tidy(Box a) {
+  void tidy(Crate a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('the bug now also names a variable', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    use(); // BUG DM_GC
+    use(1); // BUG DM_GC local=a
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['use(1);'], exportWithoutDiff: ['use(1);'] },
  })

  testEdit('the bug now also names a called method', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    use(); // BUG DM_GC
+    use(1); // BUG DM_GC calls=Sums.net
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['use(1);'], exportWithoutDiff: ['use(1);'] },
  })

  testEdit('a field is renamed, and the statement calls another method', {
    diff: `
 package shop;
 class Cart {
-  int a;
+  int b;
   int net() {
   }
   int gross() {
   }
   void tidy() {
-    a = net(); // BUG DM_GC field=a calls=net
+    b = gross(); // BUG DM_GC field=b calls=gross
   }
 }
`,
    newBugs: ['b = gross();'],
  })

  testEdit('the statement casts to a nested class, and the old class still exists', {
    diffs: [
      `
 package shop;
 class Cart {
   class Crate {
   }
   void tidy() {
-    use((Box) a); // BUG BC_UNCONFIRMED_CAST type=Box
+    use((Crate) a); // BUG BC_UNCONFIRMED_CAST type=Crate
   }
 }
`,
      `
 package shop;
 class Box {
   int size;
 }
`,
    ],
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['use((Crate) a);'], exportWithoutDiff: ['use((Crate) a);'] },
  })
})
