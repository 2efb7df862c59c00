name: Wrong result or error
description: The verdict, an annotation or a command is not what you expected.
body:
  - type: textarea
    id: what
    attributes:
      label: What happened, and what did you expect?
    validations:
      required: true
  - type: textarea
    id: setup
    attributes:
      label: Your workflow step or command, and the versions of findbugs-filter, SpotBugs and Maven or Gradle
      render: yaml
    validations:
      required: true
  - type: textarea
    id: log
    attributes:
      label: The debug log
      description: Re-run the job with "Enable debug logging", or add --verbose to the command. The log names your files and classes, so remove what is private.
      render: text
    validations:
      required: true
