// Shows the manual's pages, so that the playground's link to them works wherever it is served.
import { marked } from 'marked'
import { dirname, join } from 'pathe'

const PAGES = import.meta.glob<string>('../../docs/**/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const page = new URLSearchParams(location.search).get('page') ?? 'guide/README.md'
const textOf = (path: string): string | undefined => PAGES[`../../docs/${path}`]

document.body.innerHTML = marked(textOf(page) ?? 'The manual has no such page.', { async: false })
for (const heading of document.querySelectorAll('h2, h3'))
  heading.id = heading.textContent
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')
for (const link of document.querySelectorAll('a')) {
  const [path, anchor = ''] = link.getAttribute('href')!.split('#')
  const target = path ? join(dirname(page), path) : page
  if (textOf(target)) link.href = `?page=${target}#${anchor}`
  else link.removeAttribute('href')
}
document.getElementById(location.hash.slice(1))?.scrollIntoView()
