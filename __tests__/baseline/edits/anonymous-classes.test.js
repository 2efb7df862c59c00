import { describe } from 'vitest'
import { testEdit } from '../../support/baselines.js'

describe('the bug is in an anonymous class, which javac numbers', () => {
  testEdit('an anonymous class with another method is added above', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    start(new Task() {
+      void call() {
+        log(a);
+      }
+    });
+  }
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
  })

  testEdit('an anonymous class with the same method is added above', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    start(new Task() {
+      void run() {
+        log(a);
+      }
+    });
+  }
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

  testEdit('an anonymous class above is removed', {
    diff: `
 package shop;
 class Cart {
-  void log() {
-    start(new Task() {
-      void run() {
-        log(a);
-      }
-    });
-  }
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
  })

  testEdit('the method around the class is renamed', {
    diff: `
 package shop;
 class Cart {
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
  })

  testEdit('the class is renumbered, and the method around the class is renamed', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    start(new Task() {
+      void call() {
+        log(a);
+      }
+    });
+  }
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
  })

  testEdit("the bug's line is rewritten", {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     start(new Task() {
       void run() {
-        a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+        if (isOn) pick(1, 2).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       }
     });
   }
 }
`,
    newBugs: [],
  })

  testEdit('a class in another method takes the number of a removed class, and has a similar bug', {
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
+        log(b).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+      }
+    });
   }
 }
`,
    newBugs: ['log(b).trim();'],
    knownMisses: { exportWithoutDiff: [] },
  })

  testEdit('a bug is fixed in one anonymous class, and added in the next', {
    diff: `
 package shop;
 class Cart {
   void tidy() {
     start(new Task() {
       void run() {
-        a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+        log();
       }
     });
   }
   void other() {
     start(new Task() {
       void run() {
-        log();
+        a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
       }
     });
   }
 }
`,
    newBugs: ['a.trim();'],
  })

  testEdit('the bug is about the renumbered class itself', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    start(new Job() {
+    });
+  }
   void tidy() {
     start(new Task() { // BUG SE_NO_SERIALVERSIONID
     });
   }
 }
`,
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['start(new Task() {'] },
  })

  testEdit('the class that takes the old number has the same method, among others', {
    diff: `
 package shop;
 class Cart {
+  void log() {
+    start(new Job() {
+      void stop() {
+      }
+      void run() {
+      }
+    });
+  }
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

  testEdit('the tenth anonymous class is renumbered by a similar class', {
    diff: `
 package shop;
 class Cart {
   void fill() {
     start(new Job() {
     });
     start(new Job() {
     });
     start(new Job() {
     });
     start(new Job() {
     });
     start(new Job() {
     });
     start(new Job() {
     });
     start(new Job() {
     });
     start(new Job() {
     });
     start(new Job() {
     });
+    start(new Task() {
+      void run() {
+      }
+    });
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
    newBugs: [],
    knownFalseAlarms: { exportWithoutDiff: ['a.trim();'] },
  })

  testEdit('a class in another method takes the number, the line and the statement of a removed class', {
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
    newBugs: ['a.trim();'],
    knownMisses: { exportWithoutDiff: [] },
  })

  testEdit('the method around the class is renamed, and a nested class has the old name', {
    diff: `
 package shop;
 class Cart {
   class tidy {
   }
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
  })

  testEdit('a bug is fixed in one class, and added in the next, both inside an anonymous class', {
    diff: `
 package shop;
 class Cart {
   void log() {
     start(new Job() {
     });
   }
   void tidy() {
     start(new Task() {
       void call() {
         start(new Task() {
           void run() {
-            a.trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
+            log();
           }
         });
         start(new Task() {
           void run() {
-            log();
+            if (on) pick(1, 2).trim(); // BUG RV_RETURN_VALUE_IGNORED calls=trim
           }
         });
       }
     });
   }
 }
`,
    newBugs: ['if (on) pick(1, 2).trim();'],
  })
})
