// What a move leaves for the user to do.
import { join } from 'node:path'
import { formatLocation } from '../diagnostics/diagnostic'
import { isFile, shownPath } from '../files'
import { dependenciesIn, installedVersion, isListed } from '../files/packages'
import { propertyOf } from '../syntax/values'
import { locationOf } from './analyze/app'
import type { Plan } from './decide'
import type { Texts } from './texts'

const WEBPACK_4 = String.raw`webpack 4 needs this rule to load Pinia. Add it to module.rules, which Vue CLI has under configureWebpack: { test: /\.mjs$/, type: 'javascript/auto' }`

export function notesOn(plan: Plan, texts: Texts): string[] {
  const faults = [...plan.faulty].map(
    ([path, error]) => `${shownPath(path)}: Its rewrite failed with ${error}`,
  )
  if (!texts.changed.size) return faults
  const { root, sharedStates } = plan.analysis
  const { options } = root
  const isFinished = !texts.textOf(root.bridgeFile)
  const strict = !root.hasBridge && options && propertyOf(options.path, 'strict')
  const shared = plan.moving
    .filter(({ module }) => sharedStates.has(module))
    .map(({ parts }) => locationOf(parts.state!))
  return [
    ...packageNotes(plan),
    isFinished && 'No module is left on Vuex. Once no test or type imports it: npm uninstall vuex',
    !isFinished &&
      !root.hasBridge &&
      `The Vuex store now forwards to Pinia, through ${shownPath(root.bridgeFile)}. Run this again when you have mended some of the places that are left.`,
    root.isFolder &&
      !root.hasBridge &&
      'Nuxt 2 sends the state to the browser through Vuex, so the bridge stays.',
    strict && "Vuex's strict mode is off, as Pinia's writes are no commits.",
    isFinished &&
      options &&
      /\bcreateLogger\b/.test(options.file.source.text) &&
      "Vuex's logger is gone. The devtools show Pinia's changes.",
    ...shared.map(
      ({ file, ...at }) =>
        `${formatLocation({ ...at, file: shownPath(file) })}: This state stays one object, as other code has it too or it may differ if it is made later. Until it is a function, $reset does nothing and tests share it.`,
    ),
    ...testNotes(plan, texts),
    ...faults,
  ].filter((note) => typeof note === 'string')
}

function packageNotes({ analysis: { app, root } }: Plan): (string | false | undefined)[] {
  const { root: folder, version } = app.project
  const ranges = dependenciesIn(folder)
  const isBelow = (name: string, installed: RegExp, listed: RegExp): boolean => {
    const own = installedVersion(name, folder)
    return own ? installed.test(own) : listed.test(ranges[name] ?? '')
  }
  const isOld = version === 2.6 || isBelow('vue', /^2\.[0-6]\./, /^~?2\.[0-6]\b/)
  const old = [
    'vue',
    ...['vue-template-compiler', 'vue-server-renderer'].filter((name) => name in ranges),
  ].map((name) => `${name}@2.7`)
  const hasWebpack4 =
    isBelow('webpack', /^4\./, /^[~^]?[34]\b/) ||
    (!installedVersion('webpack', folder) && /^[~^]?[34]\b/.test(ranges['@vue/cli-service'] ?? ''))
  const isTyped = isFile(join(folder, 'tsconfig.json')) && app.files.some((file) => file.isTyped)
  return [
    isOld &&
      `First upgrade Vue to 2.7, with vue-loader 15.10 or later, as Pinia needs it: npm install ${old.join(' ')}`,
    isTyped &&
      isBelow('typescript', /^([23]\.|4\.[0-8]\.)/, /^~?([23]\.|4\.[0-8]\b)/) &&
      'Upgrade TypeScript to 4.9 or later, which has "satisfies".',
    !isListed('pinia', folder) && `Install Pinia: npm install pinia${root.isVue2 ? '@2' : ''}`,
    isTyped &&
      !installedVersion('pinia', folder) &&
      'New type errors are looked for and marked only if Pinia is installed before --write.',
    hasWebpack4 && !root.isFolder && WEBPACK_4,
  ]
}

/** The tests that a rewrite can't keep passing, by the recipe that each needs. */
function testNotes({ analysis: { app, testStores }, moving }: Plan, texts: Texts): string[] {
  const { graph } = app
  const hasRealStore = new Set([
    ...testStores.map(({ file }) => file.path),
    ...graph.importersOf(app.shape.file, { withTests: true }),
  ])
  const isMock = (path: string): boolean =>
    !hasRealStore.has(path) ||
    /\$store\s*[:,}]|\b(mock|spyOn)\([^)]*(store|vuex)/i.test(texts.originalOf(path))
  const mocks = [...app.testsWithOwnStore].filter(isMock)
  const files = moving.flatMap(({ file, tables }) => [
    file,
    ...Object.values(tables).flatMap(
      (table) => table?.handlers.map(({ entry }) => entry.file) ?? [],
    ),
  ])
  const callers = [...new Set(files)]
    .flatMap(({ path }) => graph.importersOf(path, { withTests: true }))
    .filter(
      (path) =>
        graph.isTest(path) && /\b(getters|mutations|actions)\b/i.test(texts.originalOf(path)),
    )
  const listed = (paths: string[], what: string, recipe: string): string[] =>
    paths.length
      ? [
          `These tests ${what}, and need the recipe "${recipe}" in the manual: ${[...new Set(paths)].map(shownPath).sort().join(', ')}`,
        ]
      : []
  return [
    ...listed(mocks, 'mock Vuex', 'A test that mocks Vuex'),
    ...listed(callers, 'call handlers themselves', 'A test that calls a handler'),
  ]
}
