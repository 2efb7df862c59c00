import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

describe("the bug's class is renamed or moved", () => {
  testEdit('the class is renamed', {
    diff: `
 package shop;
-class Cart {
+class Basket {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
   void each() {
     each((b) -> {
       b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: [],
  })

  testEdit('the class moves to another package', {
    diff: `
-package shop;
+package shop.web;
 class Cart {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
   void each() {
     each((b) -> {
       b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: [],
  })

  testEdit('the bug is about the renamed class itself', {
    diff: `
 package shop;
-class Cart { // BUG CN_IDIOM
+class Basket { // BUG CN_IDIOM
   int size;
 }
`,
    newBugs: [],
  })

  testEdit('the class moves, and git shows a removed file and an added file', {
    diffs: [
      `
-package shop;
-class Cart {
-  void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
-  void each() {
-    each((b) -> {
-      b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-    });
-  }
-}
`,
      `
+package shop.web;
+class Cart {
+  void tidy(String a) {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
+  void each() {
+    each((b) -> {
+      b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    });
+  }
+}
`,
    ],
    newBugs: [],
  })

  testEdit('the class and its method are both renamed', {
    diff: `
 package shop;
-class Cart {
-  void tidy(String a) {
+class Basket {
+  void clean(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['a.trim();'], exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a nested class is renamed', {
    diff: `
 package shop;
 class Cart {
-  class Part {
+  class Piece {
     void tidy(String a) {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     }
   }
 }
`,
    newBugs: [],
  })

  testEdit('the class and the method around its anonymous class are both renamed', {
    diff: `
 package shop;
-class Cart {
+class Basket {
-  void tidy() {
+  void clean() {
     start(new Task() {
       void run() {
         a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       }
     });
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['a.trim();'], exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('the bug is in an anonymous class of the renamed class', {
    diff: `
 package shop;
-class Cart {
+class Basket {
   void tidy() {
     start(new Task() {
       void run() {
         a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       }
     });
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('the statement also moves into a lambda', {
    diff: `
 package shop;
-class Cart {
+class Basket {
   void tidy() {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    each((a) -> {
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    });
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['a.trim();'], exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('the method also grows', {
    diff: `
 package shop;
-class Cart {
+class Basket {
   void tidy() {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    log();
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a field has the old name of the class', {
    diff: `
 package shop;
-class Cart {
+class Basket {
   int Cart;
   void tidy() {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: [],
  })

  testEdit('a nested class elsewhere in the package has the old name', {
    diffs: [
      `
 package shop;
-class Cart {
+class Basket {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
      `
 package shop;
 class Box {
   class Cart {
   }
 }
`,
    ],
    newBugs: [],
  })

  testEdit('git shows the renamed class as removed and added, beside another removed class', {
    diffs: [
      `
-package shop;
-class Cart {
-  void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
-}
`,
      `
-package shop;
-class Box {
-  int size;
-}
`,
      `
+package shop;
+class Basket {
+  void tidy(String a) {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
+}
`,
    ],
    newBugs: [],
  })

  testEdit("git shows the moved class as removed and added, and a variable on the bug's line is renamed", {
    diffs: [
      `
-package shop;
-class Cart {
-  void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
-}
`,
      `
+package shop.web;
+class Cart {
+  void tidy(String name) {
+    name.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
+}
`,
    ],
    newBugs: [],
  })
})
