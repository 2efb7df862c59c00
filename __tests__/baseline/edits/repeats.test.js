import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

describe('a bug occurs several times in one method, or its statement is edited', () => {
  testEdit('a repeat is added below', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a, String b) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log();
+    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['b.trim();'],
  })

  testEdit('a repeat is added above', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a, String b) {
+    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log();
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['b.trim();'],
  })

  testEdit('a repeat is added between two others, in code that moved down', {
    diff: `
 package shop;
 class Cart {
+  int size;
+  int count;
   void tidy(String a, String b) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log();
     log();
     c.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['b.trim();'],
  })

  testEdit('a repeat is removed', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a, String b) {
-    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('the statement with the bug is edited', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a, String b) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    (a + b).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('the statement calls another method', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a, String b) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    a.strip(); // BUG RV_RETURN_VALUE_IGNORED calls=strip
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['a.strip();'], exportWithoutDiff: ['a.strip();'] },
  })

  testEdit('the statement has another constant', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a, String b) {
-    open(a); // BUG DMI_HARDCODED_ABSOLUTE_FILENAME value=/a
+    open(b); // BUG DMI_HARDCODED_ABSOLUTE_FILENAME value=/b
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['open(b);'], exportWithoutDiff: ['open(b);'] },
  })

  testEdit('the edited statement has a bug of another pattern', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a, String b) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    b.trim(); // BUG DM_GC calls=trim
   }
 }
`,
    newBugs: ['b.trim();'],
  })

  testEdit('a variable is renamed in one repeat, and a different repeat is added above', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
+    pick(1).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log();
-    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['pick(1).trim();'],
  })

  testEdit('a variable is renamed in one repeat, and a different repeat is added below', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     log();
+    pick(1).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['pick(1).trim();'],
  })

  testEdit('a statement with two repeats is wrapped onto two lines', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a) {
-    a.trim().trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    a.trim() // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    .trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['.trim();'] },
  })

  testEdit('a statement is wrapped, and gains a repeat', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a) {
-    a.trim().trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    a.trim() // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    .trim().trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['.trim().trim();'],
  })

  testEdit('a pattern about the whole constructor is reported on a second line', {
    diff: `
 package shop;
 class Cart {
   Cart() {
     check(1); // BUG CT_CONSTRUCTOR_THROW
+    check(2); // BUG CT_CONSTRUCTOR_THROW
   }
 }
`,
    newBugs: [],
  })

  testEdit('a pattern about one statement is reported on a second line', {
    diff: `
 package shop;
 class Cart {
   Cart() {
     check(1); // BUG DM_GC
+    check(2); // BUG DM_GC
   }
 }
`,
    newBugs: ['check(2);'],
  })
})
