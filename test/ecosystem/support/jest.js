import { expect, test } from 'vitest'

export const declareProp = (app) =>
  app.edit(
    'src/components/NameText.vue',
    '</template>',
    `</template><script>export default { props: ['text'] }</script>`,
  )

export function testJest(app, { losesLines } = {}) {
  const jest = (...args) =>
    app.script('test', ...args, ...(losesLines ? ['-t', 'binds|compiles'] : []))

  test.skipIf(losesLines)(
    'passes its unit tests, with coverage on the lines of the source',
    async () => {
      const output = await jest(
        '--no-cache',
        '--coverage',
        '--coverageReporters=json',
        '--collectCoverageFrom=src/App.vue',
      )
      expect(output).toMatch(/Tests: +3 passed/)
      expect(output).not.toMatch(/warn|vuex-asr\]/i)
      const [{ statementMap }] = Object.values(JSON.parse(app.read('coverage/coverage-final.json')))
      const lines = Object.values(statementMap).map(({ start }) => start.line)
      expect(lines).toEqual(expect.arrayContaining([11, 15]))
    },
  )

  test("notices, in spite of its cache, an edit of the child's props and of the store", async () => {
    // What an earlier run on this machine left there wouldn't be compiled, and so wouldn't warn.
    await app.script('test', '--clearCache')
    expect(await jest()).toMatch(/Tests: .*[23] passed/)
    declareProp(app)
    expect(await jest()).not.toMatch(/warn/i)
    app.edit('src/user.js', 'size:', 'length:')
    expect(await jest().catch(String)).toMatch(
      /App\.vue:7:\d+: The store has no getter "User\/size"/,
    )
  })
}
