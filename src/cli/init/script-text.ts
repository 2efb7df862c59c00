import { resolveIn } from '../../build-files/locations.js'
import { matchWords } from '../../util/regex.js'
import { getBaseName, toSlashes } from '../../workspace/paths.js'

/** A call of Maven or Gradle that stands in a script. */
export interface BuildCommand {
  tool: 'maven' | 'gradle'
  args: string[]
  /** From the workspace. Undefined where the text does not tell. */
  folder: string | undefined
  isInDocker: boolean
  /** False if the step may never get there, for example because the script picks a branch by its arguments. */
  isReached: boolean
}

/** Reads a file by its path from the workspace. */
export type ReadText = (path: string) => string | undefined

/** A program, or a variable that stands for it, such as `$MVN`, `${MAVEN_CMD}` or make's `$(MVN)`. */
const matchTool = (program: RegExp, variable: string): RegExp =>
  matchWords(String.raw`${program.source} \$[{(]?(?:${variable})(?:_(?:CMD|COMMAND|BIN))?[})]?`)
const MAVEN = matchTool(/mvn[wd]?(?:\.cmd)?/, 'MVNW?|MAVEN')
const GRADLE = matchTool(/gradlew?(?:\.bat)?/, 'GRADLEW?')
/** These commands only mention their arguments, as in `chmod +x gradlew`. */
const MENTIONS_ONLY = matchWords(
  String.raw`echo printf chmod cat test \[+ which command type ls rm cp mv git sed grep`,
)
const LEADS_UP_TO_COMMAND = matchWords(
  String.raw`if then else do time exec env sudo call source \. ! sh bash zsh pwsh -\w+ \w+=.*`,
)
const SCRIPT_NAME = /^[^.]+$|\.(?:(?:ba)?sh|bat|cmd|ps1)$/
const HAS_BRANCHES = /^\s*(?:if|case|getopts)\b/m
const EXPRESSION = /\$\{\{.*?\}\}/g
/** Such as `$(dirname "$0")`, but not make's `$(MVN)`. */
const COMMAND_SUBSTITUTION = /\$\(\w+ [^()]*\)/g
const MAX_NESTED_SCRIPTS = 3

/** Searches a script, and the scripts that it names, for calls of Maven and Gradle. This is a search, not a shell. */
export function findBuildCommands(
  script: string,
  startFolder: string | undefined,
  read: ReadText,
  depth = 0,
): BuildCommand[] {
  const commands: BuildCommand[] = []
  let folder = startFolder
  for (const [program = '', ...args] of splitIntoCommands(script)) {
    if (MENTIONS_ONLY.test(program)) continue
    if (program === 'cd' || program === 'pushd') {
      folder = resolvePath(folder, args[0] ?? '~')
      continue
    }

    const names = [program, ...args].map((word) => getBaseName(toSlashes(word)))
    const toolIndex = names.findIndex((name) => MAVEN.test(name) || GRADLE.test(name))
    if (toolIndex >= 0) {
      const tool = MAVEN.test(names[toolIndex] ?? '') ? 'maven' : 'gradle'
      const isInDocker = /^(?:docker|podman)/.test(program)
      commands.push({ tool, args: args.slice(toolIndex), folder, isInDocker, isReached: true })
    } else if (depth < MAX_NESTED_SCRIPTS) {
      for (const { text, isReached } of readNamedScripts(program, args, folder, read)) {
        const nestedCommands = findBuildCommands(text, folder, read, depth + 1)
        commands.push(
          ...nestedCommands.map((command) => ({ ...command, isReached: isReached && command.isReached })),
        )
      }
    }
  }
  return commands
}

/** `cd app && ./mvnw verify # all` gives `[['cd', 'app'], ['./mvnw', 'verify']]`. */
function splitIntoCommands(script: string): string[][] {
  return script
    .replace(/[\\`^]\r?\n/g, ' ')
    .replace(/(?<=^|\s)#.*/gm, '')
    .replace(EXPRESSION, '$UNKNOWN')
    .replace(COMMAND_SUBSTITUTION, '$UNKNOWN')
    .split(/[\n;&|]|(?<=^|\s)\(|(?<!\$\(\w+)\)/)
    .map((command) => {
      const words = command.replace(/^\s*@/, '').replace(/["']/g, '').trim().split(/\s+/)
      const start = words.findIndex((word) => !LEADS_UP_TO_COMMAND.test(word))
      return start < 0 ? [] : words.slice(start)
    })
}

function readNamedScripts(
  program: string,
  args: readonly string[],
  folder: string | undefined,
  read: ReadText,
): { text: string; isReached: boolean }[] {
  if (program === 'make') {
    const makefile = read(resolvePath(folder, 'Makefile') ?? 'Makefile') ?? ''
    // A target's own lines surely run. The rest of the file may, through prerequisites.
    const rules = makefile.split(/\n(?=\S)/).filter((rule) => args.includes(rule.split(':')[0] ?? ''))
    return [
      { text: rules.join('\n').replace(/^\S.*/gm, ''), isReached: true },
      { text: makefile.replace(/^\S.*/gm, ''), isReached: false },
    ]
  }
  // A variable at the start of a path, as in "$DIR/build.sh", is most often the current folder.
  const path = resolvePath(folder, program) ?? resolvePath(folder ?? '', program.replace(/^\$[^/]*/, '.'))
  const text = path !== undefined && SCRIPT_NAME.test(getBaseName(path)) ? read(path) : undefined
  if (text === undefined) return []
  return [{ text, isReached: args.length === 0 || !HAS_BRANCHES.test(text) }]
}

export function resolvePath(folder: string | undefined, written: string): string | undefined {
  const path = toSlashes(written)
  if (path.startsWith('$GITHUB_WORKSPACE')) return resolvePath('', path.replace('$GITHUB_WORKSPACE', '.'))
  if (folder === undefined || /^[/~]|\$/.test(path)) return undefined
  return resolveIn(folder, path)
}
