// Component libraries whose plugins import a tag's component, with their default configs.
import { describe, expect, test } from 'vitest'
import { useApp } from './support/app.js'

describe.each(['vuetify', 'quasar'])('%s', (name) => {
  const app = useApp(name, 'vite')

  test.for(['development', 'production'])(
    'shows what the hand-written twin does, in %s',
    async (mode) => {
      if (mode === 'production') await app.script('build')
      const page = await (mode === 'production' ? app.openFolder('dist') : app.open('dev'))
      const markupOf = async (id) =>
        (await page.innerHTML(id))
          .replace(/ (id|for|aria-(describedby|labelledby))="[^"]*"/g, '')
          .replace(/<\w+[^>]*>/g, (tag) =>
            tag
              .split(/ (?=[\w-]+=)|>/)
              .sort()
              .join(),
          )

      await expect.poll(() => page.inputValue('#bound input').catch(() => '')).toBe('Ada')
      await expect
        .poll(() => page.$eval('#bound img', (image) => image.naturalWidth).catch(() => 0))
        .toBe(20)
      await expect
        .poll(async () => (await markupOf('#bound')) === (await markupOf('#hand')))
        .toBe(true)

      await page.fill('#bound input', 'Eve')
      expect(await page.inputValue('#hand input')).toBe('Eve')
      await page.fill('#hand input', 'Bo')
      expect(await page.inputValue('#bound input')).toBe('Bo')
      // This component stands on no unbound tag.
      expect(
        await page.$eval(
          '#only',
          (only) => only.querySelector('textarea')?.value ?? only.textContent,
        ),
      ).toBe('Bo')
      expect(page.problems).toEqual([])
    },
  )
})
