import { statSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { APP, Project, REPORT, SHA } from '../support/project.js'
import { bug, filter, java, report } from '../support/xml.js'

let browser
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' })
})
afterAll(() => browser.close())

/** Opens the page that the action wrote. The test fails if the page loads anything else, or logs an error. */
async function open(project, inputs, settings) {
  await project.action({ 'output-html': 'report.html', ...inputs })
  const page = await browser.newPage(settings)
  const url = pathToFileURL(project.path('report.html')).href
  const mishaps = []
  page.on('request', (request) => request.url() !== url && mishaps.push(request.url()))
  page.on('pageerror', (error) => mishaps.push(error.message))
  page.on('console', (message) => mishaps.push(message.text()))
  onTestFinished(async () => {
    await page.close()
    expect(mishaps).toEqual([])
  })
  await page.goto(url)
  return page
}
const openSample = (settings) =>
  open(
    Project.sample(),
    { baseline: new URL('../../examples/shop-baseline.xml', import.meta.url).pathname },
    settings,
  )

test('the overview shows what blocks, and leads to the bugs', async () => {
  const page = await openSample()
  expect(await page.locator('main').innerText()).toMatch(
    /1 blocking[^]*11 known[^]*7 hidden[^]*What blocks[^]*Checkout.java:11[^]*By rank[^]*By pattern[^]*By module/,
  )
  await page.locator('.tile.hidden').click()
  await page.getByText('7 of 19 bugs').waitFor()
  await page.locator('summary').first().click()
  await page.locator('details[open] mark').waitFor()
  expect(await page.locator('details[open]').innerText()).toMatch(
    /Hidden by the rule at spotbugs-exclude.xml:\d+: \w/,
  )
  expect(await page.locator('details[open] a').first().getAttribute('href')).toMatch(
    new RegExp(`^https://git.example.com/acme/shop/blob/${SHA}/.*java#L\\d+$`),
  )
})

test('the keyboard alone narrows the list, and the address keeps the choice', async () => {
  const page = await openSample()
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await page.getByText('19 of 19 bugs').waitFor()
  await page.keyboard.press('Tab')
  await page.keyboard.type('checkout.java')
  await page.keyboard.press('Tab')
  await page.keyboard.type('blocking')
  await page.reload()
  expect(await page.getByRole('status').innerText()).toBe('1 of 19 bugs')
  expect(await page.getByRole('searchbox').inputValue()).toBe('checkout.java')
})

test("the suppressions view has each rule's reason, expiry and bugs", async () => {
  const rules = filter(
    '<!-- Legacy, expires 2020-01-01 -->',
    '<Match><Bug code="NP"/></Match>',
    '<Match><Bug code="Dm"/></Match>',
  )
  const page = await open(
    Project.withBugs([bug(), bug({ type: 'EI_EXPOSE_REP' })], { 'spotbugs-exclude.xml': rules }),
  )
  await page.getByRole('link', { name: 'suppressions' }).click()
  await page.getByText('Rules and annotations: 2').waitFor()
  expect(await page.locator('main').innerText()).toMatch(
    /expired 2020-01-01Legacy[^]*No reason is given[^]*No bug in these reports/,
  )
  await page.getByRole('link', { name: 'hides 1 bug' }).click()
  await page.getByText('1 of 2 bugs').waitFor()
})

test("users' text stays text", async () => {
  const text = '</script><img src=x onerror=console.log(1)><!--<script>'
  const page = await open(
    Project.withBugs([bug({ message: text, line: 2 })], { [APP]: `package com.acme;\n// ${text}\n` }),
  )
  await page.locator('summary').click()
  expect(await page.locator('mark').innerText()).toContain(text)
  expect([await page.locator('summary').innerText(), await page.locator('img').count()]).toEqual([
    expect.stringContaining(text),
    0,
  ])
})

test.each([
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(13, 17, 23)'],
])('every view fits a phone in %s mode', async (colorScheme, background) => {
  const page = await openSample({ colorScheme, viewport: { width: 340, height: 700 } })
  for (const view of ['overview', 'bugs', 'suppressions']) {
    await page.getByRole('navigation').getByText(view).click()
    await page.locator(`[aria-current]:text("${view}")`).waitFor()
    for (const summary of await page.locator('summary').all()) await summary.click()
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(340)
  }
  expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(background)
})

test('20,000 bugs make a page under 10 MB, which draws them a hundred at a time', async () => {
  const bugs = Array.from({ length: 20_000 }, (_, index) => bug({ method: `run${index}`, line: index + 1 }))
  const project = Project.withBugs(bugs, { [APP]: java(20_000) })
  const page = await open(project, { 'max-annotations': '0' })
  expect(statSync(project.path('report.html')).size).toBeLessThan(10_000_000)
  await page.getByRole('link', { name: 'All blocking bugs' }).click()
  await page.getByRole('button', { name: 'Show more' }).click()
  expect(await page.locator('details').count()).toBe(200)
})

test('the page, the summary and the terminal list the same sections', async () => {
  const rules = filter('<Match><Bug code="Dm"/></Match>')
  const project = Project.withBugs([bug(), bug({ method: 'stop' })], { 'spotbugs-exclude.xml': rules })
  await project.cli('baseline', 'known.xml')
  project.write({ [REPORT]: report([bug()]) })

  const page = await open(project, { baseline: 'known.xml' })
  const titles = await page.locator('summary').allInnerTexts()
  expect(titles).toEqual(['1 baseline bug fixed', '1 unused rule'])
  const { summary } = await project.action({ baseline: 'known.xml' })
  const { stdout } = await project.cli('--baseline', 'known.xml')
  for (const title of titles) {
    expect([summary, stdout]).toEqual([expect.stringContaining(title), expect.stringContaining(title)])
  }
})
