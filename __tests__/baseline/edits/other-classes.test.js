import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

describe('the bug turns up in another class', () => {
  testEdit('the class is copied', {
    diffs: [
      `
 package shop;
 class Cart {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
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
    newBugs: ['a.trim();'],
  })

  testEdit('a bug is fixed in one class, and added in another', {
    diffs: [
      `
 package shop;
 class Cart {
   void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
      `
 package shop;
 class Basket {
   void tidy(String a) {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    ],
    newBugs: ['a.trim();'],
  })

  testEdit('a class is removed, and an existing class gains the same bug', {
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
 package shop;
 class Basket {
   void tidy(String a) {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    ],
    newBugs: ['a.trim();'],
    knownMisses: { fileWithoutDiff: [], exportWithoutDiff: [] },
  })

  testEdit('a class is removed, and a class with another known bug gains the same bug', {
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
 package shop;
 class Basket {
   void tidy(String a) {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
   void stop() {
     gc(); // BUG DM_GC
   }
 }
`,
    ],
    newBugs: ['a.trim();'],
  })

  testEdit('a class is removed, and its statement moves to a new class', {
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
+package shop;
+class Basket {
+  void tidy(String a) {
+    if (isOn) a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
+}
`,
    ],
    newBugs: [],
  })

  testEdit('a bug is fixed in one nested class, and added in another', {
    diff: `
 package shop;
 class Cart {
   class Part {
     void tidy(String a) {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     }
   }
   class Piece {
     void tidy(String a) {
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     }
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('a bug is fixed in the outer class, and added in a nested class', {
    diff: `
 package shop;
 class Cart {
   void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
   class Piece {
     void tidy(String a) {
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     }
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('a class is removed, and the same bug appears in an untouched class', {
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
 package shop;
 class Basket {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
 }
`,
    ],
    newBugs: ['a.trim();'],
    knownMisses: { fileWithoutDiff: [], exportWithoutDiff: [] },
  })

  testEdit('a class is removed, and the same bug appears in an edited class', {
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
 package shop;
 class Basket {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
+    log();
   }
 }
`,
    ],
    newBugs: ['a.trim();'],
    knownMisses: { fileWithoutDiff: [] },
  })

  testEdit('a bug is fixed in one class, and added to another class in the same file', {
    diff: `
 package shop;
 class Cart {
 }
 class Part {
   void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
 class Piece {
   void tidy(String a) {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('a bug is fixed in one class, and a new file has the same short statement', {
    diffs: [
      `
 package shop;
 class Cart {
 }
 class Part {
   void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
      `
+package shop;
+class Piece {
+  void tidy(String a) {
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+  }
+}
`,
    ],
    newBugs: ['a.trim();'],
  })

  testEdit('a class is removed, and the same bug appears in the class beside it', {
    diff: `
 package shop;
 class Cart {
 }
-class Part {
-  void tidy(String a) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
-}
 class Piece {
   void tidy(String a) {
     a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim (only after the change)
   }
 }
`,
    newBugs: ['a.trim();'],
    knownMisses: { fileWithoutDiff: [], exportWithoutDiff: [] },
  })

  testEdit('a nested class is removed, and a nested class with another known bug gains the same bug', {
    diff: `
 package shop;
 class Cart {
-  class Part {
-    void tidy(String a) {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-    }
-  }
   class Piece {
     void tidy(String a) {
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     }
     void stop() {
       gc(); // BUG DM_GC
     }
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('a new class has a line of a removed class, but not the line that had the bug', {
    diffs: [
      `
-package shop;
-class Cart {
-  void tidy(String a) {
-    pick(1).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-  }
-}
`,
      `
-package shop;
-class Box {
-  void tidy(String a) {
-    a.trim();
-  }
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
    newBugs: ['a.trim();'],
    knownMisses: { exportWithoutDiff: [] },
  })
})
