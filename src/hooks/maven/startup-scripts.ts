/** Set for a build's own child processes, so that a build that it starts, such as a test's, is left alone. */
const IN_BUILD = 'FINDBUGS_FILTER_IN_BUILD'

/** `command` prints the class path. An argument is the one place where Maven takes a path with spaces. */
export function shellStartup(command: readonly string[]): string {
  const quoted = command.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ')
  return `if [ -z "\${${IN_BUILD}:-}" ] && findbugs_filter_path=$(MAVEN_OPTS="\${MAVEN_OPTS:-}" MAVEN_ARGS="\${MAVEN_ARGS:-}" ${quoted} "$@"); then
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

/** A batch file cannot change its caller's arguments, but `mvn.cmd` keeps the quotes in MAVEN_OPTS. */
export function batchStartup(command: readonly string[]): string {
  const quoted = command.map((word) => `"${word.replaceAll('%', '%%')}"`).join(' ')
  return [
    `@if defined ${IN_BUILD} goto nested`,
    `@set ${IN_BUILD}=true`,
    '@set FINDBUGS_FILTER_OWN_OPTS=%MAVEN_OPTS%',
    `@for /f "usebackq delims=" %%p in (\`"${quoted}"\`) do @set MAVEN_OPTS=%MAVEN_OPTS% "-Dmaven.ext.class.path=%%p"`,
    '@goto :eof',
    ':nested',
    '@set MAVEN_OPTS=%FINDBUGS_FILTER_OWN_OPTS%',
    '',
  ].join('\r\n')
}
