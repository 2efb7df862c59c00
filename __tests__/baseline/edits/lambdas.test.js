import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

/** Eclipse's compiler writes `lambda$0` where javac writes `lambda$tidy$0`. */
const dropMethodFromLambdaNames = (xml) => xml.replaceAll('lambda$tidy$', 'lambda$')
const changeHash = (xml) => xml.replace('instanceHash="', 'instanceHash="0')
const dropOffsets = (xml) => xml.replace(/ startBytecode="\d+"/g, '')

describe('the bug is in a lambda, which javac numbers', () => {
  testEdit('a lambda is added above', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    each((a) -> {
+      log(a);
+    });
+  }
   void tidy() {
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: [],
  })

  testEdit('a lambda above is removed', {
    diff: `
 package shop;
 class Cart {
-  void log() {
-    each((a) -> {
-      log(a);
-    });
-  }
   void tidy() {
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: [],
  })

  testEdit('a lambda with the same bug is added above', {
    diff: `
 package shop;
 class Cart {
+  void other() {
+    each((a) -> {
+      b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    });
+  }
   void tidy() {
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: ['b.trim();'],
  })

  testEdit('the method around the lambda is renamed', {
    diff: `
 package shop;
 class Cart {
-  void tidy() {
+  void clean() {
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: [],
  })

  testEdit('the method around the lambda moves below another method', {
    diff: `
 package shop;
 class Cart {
-  void tidy() {
-    each((a) -> {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-    });
-  }
   void log() {
     each((a) -> {
       log(a);
     });
   }
+  void tidy() {
+    each((a) -> {
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    });
+  }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit("a lambda added in the same method takes the old lambda's number", {
    diff: `
 package shop;
 class Cart {
   void tidy() {
+    each((b) -> {
+      log(b);
+      b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    });
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: ['b.trim();'],
  })

  testEdit("the lambda captures another variable, and uses it on the bug's line", {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    each((a) -> {
-      (a + a + a).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    each((int n, a) -> {
+      (a + a + a + n).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['(a + a + a + n).trim();'] },
  })

  testEdit("a bug is fixed in one method's lambda, and added in another method's lambda", {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     each((a) -> {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+      log();
     });
   }
   void other() {
     each((a) -> {
-      log();
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('a bug is fixed in one lambda, and added in the next lambda', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     each((a) -> {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+      log();
     });
     each((b) -> {
-      log();
+      b.concat(b).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: ['b.concat(b).trim();'],
  })

  testEdit('a bug is fixed in one lambda, and appears on an unchanged line of the next lambda', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     each((a) -> {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+      log();
     });
     each((b) -> {
       log();
-      b.concat(b).trim();
+      b.concat(b).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: ['b.concat(b).trim();'],
  })

  testEdit('the statement moves into a lambda', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    each((b) -> {
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    });
   }
 }
`,
    newBugs: [],
  })

  testEdit('the old compiler wrote lambda$0, and the new compiler writes lambda$tidy$0', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    rewriteOldReport: (xml) => changeHash(dropMethodFromLambdaNames(xml)),
    newBugs: [],
  })

  testEdit('the old compiler wrote lambda$tidy$0, and the new compiler writes lambda$0', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    rewriteNewReport: (xml) => changeHash(dropMethodFromLambdaNames(xml)),
    newBugs: [],
  })

  testEdit('the statement moves out of a lambda that is named lambda$0', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    each((a) -> {
-      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
-    });
+    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
   }
 }
`,
    rewriteOldReport: dropMethodFromLambdaNames,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['a.trim();'], exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('the statement moves into a lambda that is named lambda$0', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    each((a) -> {
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    });
   }
 }
`,
    rewriteNewReport: dropMethodFromLambdaNames,
    newBugs: [],
    knownFalseAlarms: { fileWithoutDiff: ['a.trim();'], exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('the statement moves into a lambda of an overloaded method', {
    diff: `
 package shop;
 class Cart {
   void tidy(int n) {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    each((a) -> {
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    });
   }
   <T> void tidy(T n) {
   }
 }
`,
    newBugs: [],
  })

  testEdit('a lambda moves up further than its class shrank', {
    diff: `
 package shop;
 class Cart {
-  void log() {
-    each((a) -> {
-      log();
-    });
-  }
   void tidy() {
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
+  void log() {
+    each((a) -> {
+      log();
+    });
+  }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a longer lambda with the same bug is added above', {
    diff: `
 package shop;
 class Cart {
+  int size;
   void tidy() {
+    each((b) -> {
+      b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+      log();
+    });
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: ['b.trim();'],
  })

  testEdit('a lambda of the same length is added above, with its bug later in the line', {
    diff: `
 package shop;
 class Cart {
+  int size;
   void tidy() {
+    each((b) -> {
+      log(); b.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+    });
     each((a) -> {
       a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: ['log(); b.trim();'],
  })

  testEdit('a bug is fixed in a method, and a different statement in its lambda has the same pattern', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
-    a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     each((a) -> {
+      if (on) pick(1, 2).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    newBugs: ['if (on) pick(1, 2).trim();'],
  })

  testEdit("a bug is fixed, and the new bug's line was in a removed class of the same name", {
    diffs: [
      `
 package shop;
 class Cart {
+  void log() {
+    each((c) -> {
+    });
+  }
   void tidy() {
     each((a) -> {
-      if (on) pick(1, 2).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       log();
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
      `
-package shop.web;
-class Cart {
-  void tidy() {
-    a.trim();
-  }
-}
`,
    ],
    newBugs: ['a.trim();'],
  })

  testEdit('a bug is fixed, and another is added further down, in a report without bytecode offsets', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    each((c) -> {
+    });
+  }
   void tidy() {
     each((a) -> {
-      if (on) pick(1, 2).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+      log();
+      a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
     });
   }
 }
`,
    rewriteOldReport: dropOffsets,
    rewriteNewReport: dropOffsets,
    newBugs: ['a.trim();'],
    knownMisses: { file: [], export: [], record: [] },
  })
})
