import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

describe('a signature changes, or the method has overloads', () => {
  testEdit('the method gains a parameter', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void tidy(String a, int n) {
     log(a);
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('the method gains a parameter, beside an overload', {
    diff: `
 package shop;
 class Cart {
   void tidy(int n) {
     log();
   }
-  void tidy(String a) {
+  void tidy(String a, int n) {
     log(a);
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('a constructor gains a parameter', {
    diff: `
 package shop;
 class Cart {
   Cart(int n) {
     log();
   }
-  Cart(String a) {
+  Cart(String a, int n) {
     log(a);
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('a bug is fixed in one overload, and added in another', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    log();
   }
   void tidy(String a, int n) {
-    log();
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('a bug is fixed in a generic overload, and added in another', {
    diff: `
 package shop;
 class Cart {
   <T> void tidy(T a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    log();
   }
   void tidy(String a) {
-    log();
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('an overload is deleted, and an existing overload gains the same bug', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
   void tidy(int b) {
     log(b);
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
    knownMisses: { fileWithoutDiff: [], exportWithoutDiff: [] },
  })

  testEdit('the statement is removed from a generic overload, and added to another overload', {
    diff: `
 package shop;
 class Cart {
   <T> void tidy(T a, int n) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    log();
   }
   void tidy(String a) {
-    log();
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit("the statement is removed from an inner class's constructor, and added to another", {
    diff: `
 package shop;
 class Cart {
   class Part {
     Part(int a) {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+      log();
     }
     Part(long a) {
-      log();
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     }
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit("the statement is removed from an enum's constructor, and added to another", {
    diff: `
 package shop;
 enum Cart {
   ;
   Cart(int a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    log();
   }
   Cart(long a) {
-    log();
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('an overload is deleted, and another overload gains a parameter and the same bug', {
    diff: `
 package shop;
 class Cart {
-  void tidy(int a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
   int size;
-  void tidy(long a) {
+  void tidy(long a, int n) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
 }
`,
    newBugs: ['a.trim();'],
    knownMisses: { fileWithoutDiff: [], exportWithoutDiff: [] },
  })

  testEdit("an inner class's method gains a parameter, beside an overload", {
    diff: `
 package shop;
 class Cart {
   class Part {
     void tidy(long n) {
     }
-    void tidy(String a) {
+    void tidy(String a, int n) {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     }
   }
 }
`,
    newBugs: [],
  })

  testEdit('a generic method gains a parameter', {
    diff: `
 package shop;
 class Cart {
-  <T> void tidy(T a) {
+  <T> void tidy(T a, int n) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit("the method gains a parameter, and the bug's line is rewritten", {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void tidy(String a, int n) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log();
+    if (n > 1) pick(n, 2).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit("an anonymous class's method gains a parameter, and the bug's line is rewritten", {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     start(new Task() {
-      void run(String a) {
+      void run(String a, int n) {
-        a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
         log();
+        if (n > 1) pick(n, 2).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       }
     });
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: {
      file: ['if (n > 1) pick(n, 2).trim();'],
      export: ['if (n > 1) pick(n, 2).trim();'],
      record: ['if (n > 1) pick(n, 2).trim();'],
      fileWithoutDiff: ['if (n > 1) pick(n, 2).trim();'],
      exportWithoutDiff: ['if (n > 1) pick(n, 2).trim();'],
    },
  })

  testEdit("an anonymous class's method gains a parameter, and moves up", {
    diff: `
 package shop;
 class Cart {
-  int size;
   void tidy() {
     start(new Task() {
-      void run(String a) {
+      void run(String a, int n) {
         a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       }
     });
   }
+  int size;
 }
`,
    newBugs: [],
  })

  testEdit('the method gains a parameter, and another variable is unused', {
    diff: `
 package shop;
 class Cart {
-  void tidy(String a) {
+  void tidy(String a, int n) {
-    int x = size(); // BUG DLS_DEAD_LOCAL_STORE local=x
     log();
+    long y = 1 + n; // BUG DLS_DEAD_LOCAL_STORE local=y
   }
 }
`,
    newBugs: ['long y = 1 + n;'],
  })

  testEdit('the method gains a parameter and loses its bug, and another method gains a similar bug', {
    diff: `
 package shop;
 class Cart {
-  void tidy() {
+  void tidy(int n) {
-    int x = size(); // BUG DLS_DEAD_LOCAL_STORE local=x
   }
   void other() {
     log();
+    int y = size(); // BUG DLS_DEAD_LOCAL_STORE local=y
   }
 }
`,
    newBugs: ['int y = size();'],
  })
})
