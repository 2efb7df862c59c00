import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

describe("the bug's method is renamed", () => {
  testEdit('the method is renamed', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     log(a);
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('an overload keeps the old name', {
    diff: `
 package shop;
 class Cart {
   void tidy(int n) {
     log();
   }
-  void tidy(String a) {
+  void clean(String a) {
     log(a);
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('a method of a nested class has the old name', {
    diff: `
 package shop;
 class Cart {
   class Part {
     void tidy(String a) {
     }
   }
-  void tidy(String a) {
+  void clean(String a) {
     log(a);
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('a statement is added above the bug', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
+    check(a);
     log(a);
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit("the method's parameter is renamed too", {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  void clean(String b) {
+    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['b.trim();'] },
  })

  testEdit("the bug is about the method's name", {
    diff: `
 package shop;
 class Cart {
-  void Tidy(String a) { // BUG NM_METHOD_NAMING_CONVENTION
-    log(a);
+  void Clean(String b) { // BUG NM_METHOD_NAMING_CONVENTION
+    log(b);
   }
 }
`,
    newBugs: [],
  })

  testEdit('a copy of the renamed method is added', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
+  void twin(String a) {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
 }
`,
    newBugs: ['a.trim();'],
    knownFalseAlarms: {
      fileWithoutDiff: ['a.trim();', 'a.trim();'],
      exportWithoutDiff: ['a.trim();', 'a.trim();'],
    },
  })

  testEdit('a bug is fixed, and another appears on a similar line', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     log();
-    log();
-    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log();
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
 }
`,
    newBugs: ['a.trim();'],
    knownMisses: { file: [] },
  })

  testEdit('a bug is fixed, and another appears on a different line', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
-    pick(1).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log();
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
 }
`,
    newBugs: ['a.trim();'],
    knownMisses: { export: [] },
  })

  testEdit('a local variable is renamed too', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
-    int x = size(); // BUG DLS_DEAD_LOCAL_STORE local=x
+    int y = size(); // BUG DLS_DEAD_LOCAL_STORE local=y
   }
 }
`,
    newBugs: [],
  })

  testEdit('a statement is added below the bug', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    log();
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit("the bug is on the method's header", {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) { // BUG DM_GC at=header
+  void clean(String a) { // BUG DM_GC at=header
     log(a);
   }
 }
`,
    newBugs: [],
  })

  testEdit('a field has the old name', {
    diff: `
 package shop;
 class Cart {
   int tidy;
-  void tidy() {
+  void clean() {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('a method of a nested class has the new name', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
   class Part {
     void clean(String a) {
     }
   }
 }
`,
    newBugs: [],
  })

  testEdit('an overload with a parameter type in capitals keeps the old name', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
   void tidy(IO a) {
   }
 }
`,
    newBugs: [],
  })

  testEdit('the method above moves below', {
    diff: `
 package shop;
 class Cart {
-  void log() {
-  }
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
+  void log() {
+  }
 }
`,
    newBugs: [],
  })

  testEdit('an overload is renamed too', {
    diff: `
 package shop;
 class Cart {
-  void tidy(int n, long m) {
+  void count(int n, long m) {
     if (n > m) n = m * 2 + 1 - m / 3;
     while (m < 7) m += n >> 1;
   }
-  void tidy(String a) {
+  void clean(String a) {
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: [],
  })

  testEdit('a method of another anonymous class keeps the old name', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     start(new Task() {
-      void run() {
+      void call() {
         a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       }
     });
   }
   void other() {
     start(new Task() {
       void run() {
       }
     });
   }
 }
`,
    newBugs: [],
  })

  testEdit("the bug's line moves within the method", {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     start(new Task() {
-      void run() {
+      void call() {
-        a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
         log();
+        a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       }
     });
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit("the entry's method is deleted, and a renamed method gains the same bug", {
    diff: `
 package shop;
 class Cart {
-  void first(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
   int size;
-  void tidy(String a) {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
 }
`,
    newBugs: ['a.trim();'],
    knownMisses: { fileWithoutDiff: [], exportWithoutDiff: [] },
  })

  testEdit('a bug is fixed, and two other lines are replaced by a line with the same bug', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void clean(String a) {
     log();
-    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log();
-    c.trim();
-    c.trim(1);
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
  })
})
