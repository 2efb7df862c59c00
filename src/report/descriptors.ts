const PRIMITIVES = new Map(
  Object.entries({
    boolean: 'Z',
    byte: 'B',
    char: 'C',
    short: 'S',
    int: 'I',
    long: 'J',
    float: 'F',
    double: 'D',
    void: 'V',
  }),
)
const PRIMITIVE_NAMES = new Map([...PRIMITIVES].map(([name, letter]) => [letter, name]))
const DESCRIPTOR = /\[*(?:[ZBCSIJFDV]|L[^;]+;)/g

export function isPrimitive(typeName: string): boolean {
  return PRIMITIVES.has(typeName)
}

/** `java.lang.String[]` to `[Ljava/lang/String;`. */
export function toDescriptor(typeName: string): string {
  let element = typeName
  while (element.endsWith('[]')) element = element.slice(0, -2)
  const dimensions = '['.repeat((typeName.length - element.length) / 2)
  return dimensions + (PRIMITIVES.get(element) ?? `L${element.replaceAll('.', '/')};`)
}

/** The Java names of the types in a descriptor. For a method, the last is its return type. */
export function parseTypeNames(descriptor: string): string[] {
  return (descriptor.match(DESCRIPTOR) ?? []).map((type) => {
    const element = type.replace(/^\[+/, '')
    const name = PRIMITIVE_NAMES.get(element) ?? element.slice(1, -1).replaceAll('/', '.')
    return name + '[]'.repeat(type.length - element.length)
  })
}
