import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

describe('the bug is about a variable or a field', () => {
  testEdit('a local variable is renamed', {
    diff: `
 package shop;
 class Cart {
   void count() {
-    int a = size(); // BUG DLS_DEAD_LOCAL_STORE local=a
+    int b = size(); // BUG DLS_DEAD_LOCAL_STORE local=b
   }
 }
`,
    newBugs: [],
  })

  testEdit('a local variable is renamed, while a field and a method have its old name', {
    diff: `
 package shop;
 class Cart {
   void count() {
-    int a = size(); // BUG DLS_DEAD_LOCAL_STORE local=a
+    int b = size(); // BUG DLS_DEAD_LOCAL_STORE local=b
     this.a = a();
   }
 }
`,
    newBugs: [],
  })

  testEdit('an unused variable is now used, and another variable is left unused', {
    diff: `
 package shop;
 class Cart {
   void count() {
-    int a = size(); // BUG DLS_DEAD_LOCAL_STORE local=a
+    int a = size();
+    int b = size(); // BUG DLS_DEAD_LOCAL_STORE local=b
+    log(a);
   }
 }
`,
    newBugs: ['int b = size();'],
  })

  testEdit('an unused variable is removed, and another is added further down', {
    diff: `
 package shop;
 class Cart {
   void count() {
-    int a = size(); // BUG DLS_DEAD_LOCAL_STORE local=a
     log();
+    long b = 1 + 2; // BUG DLS_DEAD_LOCAL_STORE local=b
   }
 }
`,
    newBugs: ['long b = 1 + 2;'],
  })

  testEdit('a field is renamed', {
    diff: `
 package shop;
 class Cart {
-  int a;
+  int b;
   void count() {
-    return a; // BUG EI_EXPOSE_REP field=a
+    return b; // BUG EI_EXPOSE_REP field=b
   }
 }
`,
    newBugs: [],
  })

  testEdit('the method exposes another field', {
    diff: `
 package shop;
 class Cart {
   int a;
   int b;
   void count() {
-    return a; // BUG EI_EXPOSE_REP field=a
+    return b; // BUG EI_EXPOSE_REP field=b
   }
 }
`,
    newBugs: ['return b;'],
  })

  testEdit('the method exposes another field, which this class does not declare', {
    diff: `
 package shop;
 class Cart {
   void count() {
-    return a; // BUG EI_EXPOSE_REP field=a
+    return b; // BUG EI_EXPOSE_REP field=b
   }
 }
`,
    newBugs: ['return b;'],
  })

  testEdit('an unused field is renamed', {
    diff: `
 package shop;
 class Cart {
-  int a; // BUG UUF_UNUSED_FIELD
+  int b; // BUG UUF_UNUSED_FIELD
 }
`,
    newBugs: [],
  })

  testEdit('an unused field is removed, and another is added elsewhere', {
    diff: `
 package shop;
 class Cart {
-  int a; // BUG UUF_UNUSED_FIELD
   int c;
+  static int b = 1; // BUG UUF_UNUSED_FIELD
 }
`,
    newBugs: ['static int b = 1;'],
    knownMisses: { exportWithoutDiff: [] },
  })

  testEdit('one of two unused variables is renamed', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    int x, z = size(); // BUG DLS_DEAD_LOCAL_STORE local=x,z
+    int y, z = size(); // BUG DLS_DEAD_LOCAL_STORE local=y,z
+    log();
   }
 }
`,
    newBugs: [],
  })

  testEdit('two other variables are unused, and an old name is still in the method', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    int x, z = size(); // BUG DLS_DEAD_LOCAL_STORE local=x,z
+    int y, w = size(); // BUG DLS_DEAD_LOCAL_STORE local=y,w
+    log(z);
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['int y, w = size();'], exportWithoutDiff: ['int y, w = size();'] },
  })
})
