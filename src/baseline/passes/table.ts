import { mentionsNumberedCode } from '../code-signature.js'
import type { Occurrence } from '../occurrence.js'
import { pairBestCandidates, pairUncontested } from './by-candidates.js'
import { coverRewrapped, pairByKey, pairByKeyInModule } from './by-hash.js'
import { pairRenamed } from './by-similarity.js'
import type { MatchPass } from './pass.js'

/** javac renumbers lambdas (`lambda$run$0`) and anonymous classes (`Cart$1`), so an old hash can belong to other code. */
const keepNumberedCode = (occurrences: readonly Occurrence[]): Occurrence[] =>
  occurrences.filter(({ bug }) => mentionsNumberedCode(bug))
const keepNamedCode = (occurrences: readonly Occurrence[]): Occurrence[] =>
  occurrences.filter(({ bug }) => !mentionsNumberedCode(bug))

/** The surest pass comes first. Each example is an edit that the pass is for: the old code, then the new. */
export const PASSES_IN_MODULE: readonly MatchPass[] = [
  {
    // void tidy()  { name.trim(); }
    // void clean() { name.trim(); }
    name: 'unchanged statement',
    run: (all, { pairing, sameStatement }) =>
      pairBestCandidates(all, (occurrence) => sameStatement.findByDiff(occurrence, 'unchanged'), pairing),
  },
  {
    // void tidy() { name.trim(); }
    // void tidy() { clean(); }  void clean() { name.trim(); }
    name: 'moved statement',
    run: (all, { pairing, sameStatement }) =>
      pairBestCandidates(all, (occurrence) => sameStatement.findByDiff(occurrence, 'moved'), pairing),
  },
  {
    // void tidy() { name.trim(); }
    // void tidy() { log(); name.trim(); }
    name: 'same hash',
    run: (all, context) => pairByKeyInModule(keepNamedCode(all), context),
  },
  {
    // each(a -> a.trim());
    // each(b -> log(b));  each(a -> a.trim());
    name: 'lambda on the same line, whatever its number',
    run: (all, context) => pairRenamed(keepNumberedCode(all), context),
  },
  {
    // each(a -> a.trim());
    // each(a -> pick(a).trim());
    name: 'lambda with the same hash',
    run: (all, context) => pairByKeyInModule(keepNumberedCode(all), context),
  },
  {
    // @AllArgsConstructor class Cart { Date due; }
    // @AllArgsConstructor class Cart { int size; Date due; }
    name: 'generated member',
    run: (all, { pairing, sameStatement }) =>
      pairBestCandidates(all, (occurrence) => sameStatement.findByField(occurrence), pairing),
  },
  {
    // name.trim();
    // name.strip();
    name: 'edited statement',
    run: (all, { pairing, sameStatement }) =>
      pairBestCandidates(all, (occurrence) => sameStatement.findByDiff(occurrence, 'edited'), pairing),
  },
  {
    // class Cart   { void tidy() { name.trim(); } }
    // class Basket { void tidy() { name.trim(); } }  Merged after the baseline was written.
    name: 'renamed code',
    run: (all, context) => pairRenamed(keepNamedCode(all), context),
  },
  {
    // void tidy() { name.trim(); }
    // void tidy() { clean(); }  void clean() { name.trim(); }  Merged after the baseline was written.
    name: 'same fingerprint in the class',
    run: (all, { pairing, sameStatement }) =>
      pairUncontested(all, (occurrence) => sameStatement.findByFingerprint(occurrence), pairing),
  },
  {
    // log(a.getBytes(), b.getBytes());
    // log(a.getBytes(), ⏎ b.getBytes());
    name: 'rewrapped statement',
    run: (all, { pairing }) => coverRewrapped(all, pairing),
  },
]

/** These run only after every bug has had its chance at the entries of its own module. */
export const PASSES_ACROSS_MODULES: readonly MatchPass[] = [
  {
    // core/src/main/java/shop/Cart.java
    // web/src/main/java/shop/Cart.java
    name: 'class moved to another module',
    run: (all, context) => pairByKey(all, 'other module', context),
  },
]
