// As much of vitest as the tests use. It keeps them, so that they can be run again with no module loaded anew.
export { expect } from 'vitest'

export const tests = []
let titles = []
let tidyUps = []

const withEach = (declare) =>
  Object.assign(declare, {
    each: (rows) => (title, body) =>
      [...rows].forEach((row, index) =>
        declare(`${title} #${index}`, () => (rows.every(Array.isArray) ? body(...row) : body(row))),
      ),
  })

export const test = withEach((title, ...rest) => {
  tests.push({
    name: [...titles, title].join(' > '),
    body: rest.find((argument) => typeof argument === 'function'),
  })
})

test.skipIf = (isSkipped) => (isSkipped ? () => undefined : test)

export const describe = withEach((title, body) => {
  titles = [...titles, title]
  body()
  titles = titles.slice(0, -1)
})

export const onTestFinished = (tidyUp) => tidyUps.unshift(tidyUp)

/** Why a test failed, if it did. */
export async function failureOf({ body }) {
  try {
    await body()
    return undefined
  } catch (error) {
    return String(error).slice(0, 500)
  } finally {
    for (const tidyUp of tidyUps) await tidyUp()
    tidyUps = []
  }
}
