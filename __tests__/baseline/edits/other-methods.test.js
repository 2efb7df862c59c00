import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

describe('the bug turns up in another method', () => {
  testEdit('a bug is fixed in one method, and added in another', {
    diff: `
 package shop;
 class Cart {
   void first(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    log();
   }
   void second(String a) {
-    log();
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('the statement moves from a constructor into a new method', {
    diff: `
 package shop;
 class Cart {
-  Cart(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
+  void tidy(String a) {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['a.trim();'], exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a method is deleted, and an existing method gains the same bug', {
    diff: `
 package shop;
 class Cart {
-  void first(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
   void second(String a) {
     log(b);
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
    knownMisses: { fileWithoutDiff: [] },
  })

  testEdit('a method is deleted, and a method with another known bug gains the same bug', {
    diff: `
 package shop;
 class Cart {
-  void first(String a) {
-    log();
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
   void second(String a) {
     gc(); // BUG DM_GC
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('a method is deleted, and a method with a similar bug is added elsewhere', {
    diff: `
 package shop;
 class Cart {
-  void first(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
   void log() {
     print();
   }
+  void second(String b) {
+    log();
+    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
 }
`,
    newBugs: ['b.trim();'],
  })

  testEdit('a method is replaced by another method that keeps the statement', {
    diff: `
 package shop;
 class Cart {
-  void first() {
+  void second(int size, long limit, int step) {
+    if (size > limit) size = limit - step * 2;
+    while (size < limit) size += step + 1;
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a bug is fixed, and added in a new method that the old method does not call', {
    diff: `
 package shop;
 class Cart {
   void tidy(int n) {
-    each((a) -> {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-    });
   }
+  void other() {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('the statement moves to a new method that the old method calls', {
    diff: `
 package shop;
 class Cart {
   void tidy(int n) {
-    each((a) -> {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-    });
+    other();
   }
+  void other() {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a bug is fixed in a method that gains a parameter, and appears in a renamed method', {
    diff: `
 package shop;
 class Cart {
-  void tidy(int a) {
+  void tidy(int a, int n) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
-  void old(int a) {
+  void clean(int a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
 }
`,
    newBugs: ['a.trim();'],
    knownMisses: { fileWithoutDiff: [], exportWithoutDiff: [] },
  })

  testEdit('the statement is extracted into a new method', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    clean();
   }
+  void clean() {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('the statement is copied into a new method', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    clean();
   }
+  void clean() {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit("the bug's method is inlined", {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    clean();
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
-  void clean() {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
 }
`,
    newBugs: [],
  })

  testEdit('the statement moves into an existing method that the old method now calls', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    clean();
   }
   void clean() {
     log();
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('the statement turns up in an existing method that the old method does not call', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    print();
   }
   void clean() {
     log();
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('a method is replaced by different code with the same pattern', {
    diff: `
 package shop;
 class Cart {
-  void first(Box b) {
-    b.name().trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  void second(Item i) {
+    i.code().trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['i.code().trim();'],
    knownMisses: { exportWithoutDiff: [] },
  })

  testEdit('a method is deleted, and the diff shows its body as that of the next method', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     log(a);
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
-  void clean(String a) {
+    pick(a, 1).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['pick(a, 1).trim();'],
    knownMisses: { exportWithoutDiff: [] },
  })
})
