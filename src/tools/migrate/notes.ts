// Writes the report's notes, which tell the user what to do or to know after a move.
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
import type { Texts } from '../changes/texts'
import { locationOf } from './analyze/app'
import { earlyUsesIn } from './finish/start'
import type { Move } from './move'
import type { MigrationPlan } from './plan/types'

const WEBPACK_4 = String.raw`webpack 4 needs this rule to load Pinia. Add it to module.rules, which Vue CLI has under configureWebpack: { test: /\.mjs$/, type: 'javascript/auto' }`

/** A note, or a falsy value in the place of one that doesn't apply. */
type OptionalNote = string | false | undefined

/** Formats a location in `texts`, which default to the files on disk. */
type ShowLocation = (location: Location, texts?: Texts) => string

export function notesOn(move: Move, show: ShowLocation): string[] {
  const { plan, texts } = move
  const problems = problemNotes(move, show)
  if (!texts.changed.size) return problems
  const isFinished = !texts.textOf(plan.analysis.root.bridgeFile)
  return [
    ...packageNotes(plan),
    ...vuexNotes(plan, isFinished),
    ...piniaNotes(move, isFinished, show),
    ...testNotes(plan),
    ...problems,
  ].filter((note) => typeof note === 'string')
}

/** Lists the files that couldn't be read, rewritten or formatted, and the unknown names. */
function problemNotes({ plan, notes }: Move, show: ShowLocation): string[] {
  const { blindSpots } = plan.analysis.app.project
  return [
    ...blindSpots.map(({ loc, message }) => `${shownPath(loc.file)}: ${message}`),
    ...[...plan.restrictions]
      .filter(([, { level }]) => level === 'untouched')
      .map(([path, { message }]) => `${shownPath(path)}: Its new text was dropped: ${message}.`),
    ...plan.rewritten.flatMap(({ finding }) =>
      finding ? `${show(finding.loc)}: ${finding.message}` : [],
    ),
    ...notes,
  ]
}

/** Says what has become of the Vuex store and its features. */
function vuexNotes({ analysis: { root } }: MigrationPlan, isFinished: boolean): OptionalNote[] {
  const { options } = root
  const strict = !root.hasBridge && options && propertyOf(options.path, 'strict')
  return [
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
  ]
}

/** Warns of the ways in which the new stores differ from ordinary Pinia stores. */
function piniaNotes(
  { plan, texts }: Move,
  isFinished: boolean,
  show: ShowLocation,
): OptionalNote[] {
  const shared = plan.moving
    .filter(({ module }) => plan.sharedStates.has(module))
    .map(({ parts }) => locationOf(parts.state!))
  return [
    ...shared.map(
      (location) =>
        `${show(location)}: This state stays one object, as other code has it too or it may differ if it is made later. Until it is a function, $reset does nothing and tests share it.`,
    ),
    plan.analysis.root.hasOwnPinia &&
      plan.moving.length > 0 &&
      "The moved stores are in the app's own Pinia, so its plugins and any loop over its stores now reach them too.",
    ...(isFinished ? earlyUsesIn(plan, texts) : []).map(
      ([id, location]) =>
        `${show(location, texts)}: The store "${id}" is used here before Pinia is installed, so Pinia's plugins and the devtools miss it. If you need those, use it later.`,
    ),
  ]
}

function packageNotes({ analysis: { app, root } }: MigrationPlan): OptionalNote[] {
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

/** Lists the tests that the move is likely to break, grouped by the manual's recipe for them. */
function testNotes({ analysis: { app, testStores }, moving }: MigrationPlan): string[] {
  const { graph } = app
  const hasRealStore = new Set([
    ...testStores.map(({ file }) => file.path),
    ...graph.importersOf(app.shape.file, { withTests: true }),
  ])
  // A test mocks Vuex if it mentions a store without using the real one, or if it has code such as
  // `mocks: { $store }` or `vi.mock('@/store')`.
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
