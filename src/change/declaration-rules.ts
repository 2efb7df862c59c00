import type { Bug } from '../report/bug.js'
import { CORE_PATTERNS } from '../report/patterns.js'

const codes = (list: string): ReadonlySet<string> => new Set(list.split(' '))

/** Reported on one member, but about how the members of a class fit together. */
const CLASS_WIDE = codes('HE Eq CN Co SnVI SING')
/** Of those codes, but about what one method does. */
const ONE_METHOD = codes('CN_IDIOM_NO_SUPER_CALL EQ_ALWAYS_TRUE EQ_ALWAYS_FALSE EQ_UNUSUAL')
/** Reported on a statement, but only in a class with certain supertypes. */
const NEED_SUPERTYPES = codes('Se MSF MTIA J2EE SC UI UR IJU IS JCIP ME SW AT')
/** Reported on a statement, but only in a class that is public, not final, or has a certain annotation. */
const NEED_MODIFIERS = codes('EI EI2 MS PA CT MC NP RCN SSD USO UWF UrF UwF')

/** How much of its class can have caused a bug, besides the code that the bug names. */
export function causesInClass(bug: Bug, hasStatement: boolean): 'members' | 'header' | 'modifiers' | 'none' {
  const code = bug.code ?? ''
  if (!hasStatement) {
    const isClassWide = CLASS_WIDE.has(code) && !ONE_METHOD.has(bug.type)
    return isClassWide || bug.methods.length + bug.fields.length === 0 ? 'members' : 'header'
  }
  // What a plugin's pattern looks at is not known.
  if (NEED_SUPERTYPES.has(code) || CLASS_WIDE.has(code) || !CORE_PATTERNS.has(bug.type)) return 'header'
  return NEED_MODIFIERS.has(code) ? 'modifiers' : 'none'
}
