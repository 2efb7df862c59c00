// Maven takes only one maven.ext.class.path. The shell script merges our value into the user's arguments. A batch file
// cannot do that, so on Windows a Java agent loads the hook.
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
 * cmd reads a batch file in the console's code page, which would garble a non-ASCII path written into the file.
 * `%~sdp0` is the folder of the batch file itself, in its short ASCII form if the disk has such names.
 */
const AGENT_OPTION = '"-javaagent:%~sdp0findbugs-filter-agent.jar"'

/**
 * A batch file cannot change its caller's arguments, so this file adds a Java agent to MAVEN_OPTS, and the agent loads
 * the extension. `mvn.cmd` calls this file before `setlocal`, so MAVEN_OPTS stays changed in the user's shell.
 */
export const BATCH_STARTUP =
  `@REM Only a build that another Maven build started inherits MAVEN_PROJECTBASEDIR.
@if defined MAVEN_PROJECTBASEDIR set FINDBUGS_FILTER_JOB=
@if defined MAVEN_PROJECTBASEDIR goto :eof
@REM An earlier call of mvn in this shell may have added the agent.
@setlocal EnableDelayedExpansion
@if defined MAVEN_OPTS if not "!MAVEN_OPTS:findbugs-filter-agent=!"=="!MAVEN_OPTS!" goto :eof
@endlocal
@REM Java does not start if it cannot open an agent, so try the agent first.
@if defined JAVA_HOME "%JAVA_HOME%\\bin\\java.exe" ${AGENT_OPTION} -version >nul 2>nul
@if not defined JAVA_HOME java.exe ${AGENT_OPTION} -version >nul 2>nul
@if errorlevel 1 goto :unloadable
@set MAVEN_OPTS=%MAVEN_OPTS% ${AGENT_OPTION}
@goto :eof
:unloadable
@echo findbugs-filter: This build runs without the hook, because Java cannot load it from "%~dp0". >&2
`.replaceAll('\n', '\r\n')
