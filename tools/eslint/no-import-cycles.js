// An ESLint rule. The usual one, import/no-cycle, passes over `import type`, and types are what tangles a design.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'

const importsByFile = new Map()

const toSourceFile = (importer, specifier) => resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'))

function listImports(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '')
    const local = importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    importsByFile.set(
      file,
      local.map(({ fileName }) => toSourceFile(file, fileName)),
    )
  }
  return importsByFile.get(file)
}

/** The shortest chain of imports from one file to another, if there is any. */
function findChain(from, to) {
  const chains = new Map([[from, [from]]])
  for (const [file, chain] of chains) {
    if (file === to) return chain
    for (const next of listImports(file)) if (!chains.has(next)) chains.set(next, [...chain, next])
  }
  return undefined
}

export default {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const checkImport = ({ source }) => {
      if (!source?.value?.startsWith('.')) return
      const chain = findChain(toSourceFile(context.filename, source.value), context.filename)
      if (!chain) return
      const names = chain.map((file) => relative(context.cwd, file)).join(' -> ')
      context.report({ node: source, message: `This import closes a cycle: ${names}` })
    }
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': checkImport,
    }
  },
}
