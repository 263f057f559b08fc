// What a move leaves for the user to do.
import { join } from 'node:path'
import type { Location } from '../../diagnostics/diagnostic'
import { isFile, shownPath } from '../../project/files'
import {
  dependenciesIn,
  hasVersion,
  installedVersion,
  isListed,
} from '../../project/files/packages'
import { withoutComments } from '../../syntax/text'
import { propertyOf } from '../../syntax/values'
import { locationOf } from './analyze/app'
import { earlyUsesIn } from './finish/start'
import type { Move } from './move'
import type { MigrationPlan } from './plan/types'
import type { Texts } from '../changes/texts'

const WEBPACK_4 = String.raw`webpack 4 needs this rule to load Pinia. Add it to module.rules, which Vue CLI has under configureWebpack: { test: /\.mjs$/, type: 'javascript/auto' }`

export function notesOn(move: Move, show: (location: Location, texts?: Texts) => string): string[] {
  const { plan, texts } = move
  const { app, root } = plan.analysis
  const always = [
    ...app.project.blindSpots.map(({ loc, message }) => `${shownPath(loc.file)}: ${message}`),
    ...[...plan.setbacks]
      .filter(([, { remedy }]) => remedy === 'untouched')
      .map(([path, { message }]) => `${shownPath(path)}: Its new text was dropped: ${message}.`),
    ...plan.rewritten.flatMap(({ finding }) =>
      finding ? `${show(finding.loc)}: ${finding.message}` : [],
    ),
    ...move.notes,
  ]
  if (!texts.changed.size) return always
  const { options } = root
  const isFinished = !texts.textOf(root.bridgeFile)
  const strict = !root.hasBridge && options && propertyOf(options.path, 'strict')
  const shared = plan.moving
    .filter(({ module }) => plan.sharedStates.has(module))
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
      (location) =>
        `${show(location)}: This state stays one object, as other code has it too or it may differ if it is made later. Until it is a function, $reset does nothing and tests share it.`,
    ),
    root.hasOwnPinia &&
      plan.moving.length > 0 &&
      "The moved stores are in the app's own Pinia, so its plugins and any loop over its stores now reach them too.",
    ...(isFinished ? earlyUsesIn(plan, texts) : []).map(
      ([id, location]) =>
        `${show(location, texts)}: The store "${id}" is used here before Pinia is installed, so Pinia's plugins and the devtools miss it. If you need those, use it later.`,
    ),
    ...testNotes(plan),
    ...always,
  ].filter((note) => typeof note === 'string')
}

function packageNotes({ analysis: { app, root } }: MigrationPlan): (string | false | undefined)[] {
  const { root: folder, version } = app.project
  const ranges = dependenciesIn(folder)
  const isOld = version === 2.6 || hasVersion('vue', folder, /^~?2\.[0-6]\b/)
  const old = [
    'vue',
    ...['vue-template-compiler', 'vue-server-renderer'].filter((name) => name in ranges),
  ].map((name) => `${name}@2.7`)
  const hasWebpack4 =
    hasVersion('webpack', folder, /^[~^]?[34]\b/) ||
    (!installedVersion('webpack', folder) && /^[~^]?[34]\b/.test(ranges['@vue/cli-service'] ?? ''))
  const isTyped = isFile(join(folder, 'tsconfig.json')) && app.files.some((file) => file.isTyped)
  return [
    isOld &&
      `First upgrade Vue to 2.7, with vue-loader 15.10 or later, as Pinia needs it: npm install ${old.join(' ')}`,
    !isListed('pinia', folder) && `Install Pinia: npm install pinia${root.isVue2 ? '@2' : ''}`,
    isTyped &&
      "Run your type check. Vuex took any payload and gave any result, while Pinia's actions and getters have their functions' types, so it may find errors that were hidden.",
    'eslint' in ranges &&
      'Run your linter. If it sorts the new imports, test that the app still starts.',
    hasWebpack4 && !root.isFolder && WEBPACK_4,
  ]
}

/** The tests that a rewrite can't keep passing, by the recipe that each needs. */
function testNotes({ analysis: { app, testStores }, moving }: MigrationPlan): string[] {
  const { graph } = app
  const hasRealStore = new Set([
    ...testStores.map(({ file }) => file.path),
    ...graph.importersOf(app.shape.file, { withTests: true }),
  ])
  const isMock = (path: string): boolean =>
    (!hasRealStore.has(path) &&
      /['"]vuex[\w-]*['"]|\$store\b|\bstore\s*[:,}\]]/.test(withoutComments(graph.textOf(path)))) ||
    /\$store\s*[:,}]|\b(mock|spyOn)\([^)]*(store|vuex)/i.test(graph.textOf(path))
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
      (path) => graph.isTest(path) && /\b(getters|mutations|actions)\b/i.test(graph.textOf(path)),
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
