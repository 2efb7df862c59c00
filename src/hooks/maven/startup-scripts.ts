/** On Windows, the path of the Node that runs the hook's helper. */
export const NODE_VARIABLE = 'FINDBUGS_FILTER_NODE'

/** Set for a build's own child processes, so that a build that it starts, such as a test's, is left alone. */
const IN_BUILD = 'FINDBUGS_FILTER_IN_BUILD'

/** `command` prints the class path. An argument is the one place where Maven takes a path with spaces. */
export function writeShellStartup(command: readonly string[]): string {
  const quotedPath = command.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ')
  return `if [ -z "\${${IN_BUILD}:-}" ] && findbugs_filter_path=$(MAVEN_OPTS="\${MAVEN_OPTS:-}" MAVEN_ARGS="\${MAVEN_ARGS:-}" ${quotedPath} "$@"); then
  export ${IN_BUILD}=true
  for findbugs_filter_arg in "$@"; do
    shift
    case $findbugs_filter_arg in *maven.ext.class.path=*)
      findbugs_filter_arg="\${findbugs_filter_arg%%maven.ext.class.path=*}maven.ext.class.path=$findbugs_filter_path" ;;
    esac
    set -- "$@" "$findbugs_filter_arg"
  done
  set -- "-Dmaven.ext.class.path=$findbugs_filter_path" "$@"
fi
`
}

/**
 * A batch file cannot change its caller's arguments, so this one extends MAVEN_OPTS. `mvn.cmd` calls it before
 * `setlocal`, so whatever it sets stays in the user's shell, and it must be safe to run twice.
 */
export const BATCH_STARTUP = [
  // Only a build that another Maven build started inherits this variable.
  '@if defined MAVEN_PROJECTBASEDIR set FINDBUGS_FILTER_JOB=',
  '@if defined MAVEN_PROJECTBASEDIR goto :eof',
  // cmd reads this file in the console's code page, which would garble a non-ASCII path. So paths come from variables.
  `@for /f "usebackq delims=" %%p in (\`call "%${NODE_VARIABLE}%" "%~dp0class-path\\index.js" --batch\`) do @set MAVEN_OPTS=%MAVEN_OPTS% "%%p%~dp0maven-extension.jar"`,
  '',
].join('\r\n')
