import { describe, expect, test } from 'vitest'
import { listEnabledRules } from '../../src/filter/clause.ts'
import { evaluate, listSourceNames } from '../../src/filter/match.ts'
import { bugsOf, filterOf } from '../support/sources.js'
import { bug, filter, report, tag } from '../support/xml.js'

const readBug = (attributes, reportSettings) => bugsOf(report([bug(attributes)], reportSettings))[0]
const annotate = (element, names) =>
  tag(element, { classname: 'x.Y', name: 'y', classAnnotationNames: names })
const [xdocsBug] = bugsOf(
  '<BugCollection threshold="low"><file classname="com.acme.App"><BugInstance type="DM_GC" lineNumber="3"/></file></BugCollection>',
)

/** True or false, or the name of what the report would need to decide the clause. */
function evaluateClause(clause, subjectBug, absolutePath) {
  const [rule] = listEnabledRules(filterOf(filter(`<Match>${clause}</Match>`)))
  return evaluate(rule.clause, { bug: subjectBug, absolutePath })
}

describe('a clause on a full report', () => {
  const subjectBug = readBug({ first: 2, more: '<Type descriptor="I" typeParameters="T"/>' })

  test.each([
    ['<Or><Bug code="XX"/><Bug code="NP"/></Or>', true],
    ['<Or><Bug code="XX"/><Bug code="YY"/></Or>', false],
    ['<Bug category="CORRECTNESS"/>', true],
    ['<Bug category="STYLE"/>', false],
    ['<Type descriptor="I"/>', true],
    ['<Type descriptor="J"/>', false],
    ['<Type descriptor="I" typeParameters="T"/>', true],
    ['<Type descriptor="I" typeParameters="U"/>', false],
    ['<Source name="App.java"/>', true],
    ['<Source name="Other.java"/>', false],
    ['<Rank value="10"/>', true],
    ['<Rank value="11"/>', false],
    ['<FirstVersion value="2" relOp="EQ"/>', true],
    ['<FirstVersion value="2" relOp="LT"/>', false],
    ['<LastVersion value="-1" relOp="EQ"/>', true],
    ['<LastVersion value="2" relOp="EQ"/>', false],
  ])('%s is %s', (clause, verdict) => {
    expect(evaluateClause(clause, subjectBug)).toBe(verdict)
  })

  test('<Type> does not match a bug that names no type', () => {
    expect(evaluateClause('<Type descriptor="~.*"/>', readBug())).toBe(false)
  })

  test.each(['Class', 'Method', 'Field'])('<Annotation> looks at every <%s> of the bug', (element) => {
    const annotatedBug = readBug({ field: 'size', more: annotate(element, 'a.Other,a.Legacy') })
    expect(evaluateClause('<Annotation name="a.Legacy"/>', annotatedBug)).toBe(true)
    expect(evaluateClause('<Annotation name="a.Modern"/>', annotatedBug)).toBe(false)
  })
})

describe('a clause that needs what the report lacks is undecided', () => {
  test.each([
    ['<Method name="run"/>', 'members'],
    ['<Type descriptor="I"/>', 'members'],
    ['<Annotation name="a.Legacy"/>', 'members'],
    ['<Source name="App.java"/>', 'members'],
    ['<Confidence value="1"/>', 'confidence'],
    ['<Or><Method name="run"/><Bug pattern="DM_EXIT"/></Or>', 'members'],
    ['<Or><Method name="run"/><Bug pattern="DM_GC"/></Or>', true],
    ['<Method name="run"/><Bug pattern="DM_EXIT"/>', false],
  ])('%s on an xdocs report is %s', (clause, verdict) => {
    expect(evaluateClause(clause, xdocsBug)).toBe(verdict)
  })

  test('<Source> on an xdocs report is decided once the source file is found', () => {
    expect(evaluateClause('<Source name="App.java"/>', xdocsBug, '/shop/App.java')).toBe(true)
    expect(evaluateClause('<Source name="Other.java"/>', xdocsBug, '/shop/App.java')).toBe(false)
  })

  test.each([
    ['<Bug code="XX"/>', 'code'],
    ['<Bug category="STYLE"/>', 'category'],
    ['<Bug pattern="DM_GC"/>', false],
  ])("%s on an unknown plugin's pattern is %s", (clause, verdict) => {
    expect(evaluateClause(clause, readBug({ type: 'OF_SOME_PLUGIN' }))).toBe(verdict)
  })
})

describe('the names that <Source> is tried on', () => {
  const listNames = (classLine, primaryLine) => {
    const parts = tag('Class', { classname: 'a.App' }, classLine) + primaryLine
    return listSourceNames({ bug: bugsOf(report([tag('BugInstance', { type: 'DM_GC' }, parts)]))[0] })
  }
  const lineIn = (classname, sourcefile) => tag('SourceLine', { classname, sourcefile, start: 1, end: 1 })

  test("the line's file stands in for the class's file only if the line is in that class", () => {
    expect(listNames('', lineIn('a.App', 'App.java'))).toEqual(['App.java', 'a/App.java'])
    expect(listNames('', lineIn('b.Base', 'Base.java'))).toEqual(['b/Base.java'])
  })

  test('a report that names no file gives no name', () => {
    expect(listNames('', '')).toEqual([])
  })
})
