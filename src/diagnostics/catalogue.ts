/**
 * A "Did you mean" correction: replace `written` with `meant`. Both may start with a namespace that
 * the source text leaves out.
 */
export interface Suggestion {
  written: string
  meant: string
}

interface DiagnosticText {
  message: string
  suggestion?: Suggestion
}

/** Ends `message` with "Did you mean …?" if there is a likely correction, or else with `advice`. */
const suggesting = (
  message: string,
  written: string,
  meant?: string,
  advice: string = '',
): DiagnosticText =>
  meant
    ? { message: `${message} Did you mean "${meant}"?`, suggestion: { written, meant } }
    : { message: `${message} ${advice}`.trimEnd() }

/**
 * The sizes above which input gets an `over-limit` error. They are far above real use, and
 * docs/binders.md lists them.
 */
export const LIMITS = {
  fileCharacters: 10_000_000,
  elementDepth: 1_000,
  ternaryDepth: 100,
  pathKeys: 100,
  pathCharacters: 1_000,
} as const

const DYNAMIC_FORMS =
  'a string, a template literal such as `${ns}/message` or `rows[${i}].name AS name`, ' +
  "or a ternary of those, such as mine ? 'User/name' : 'Guest/name'"

/**
 * The message of every diagnostic, by its code. The codes are stable, and docs/diagnostics.md lists
 * them.
 */
export const catalogue = {
  // The grammar
  'empty-binder': () => 'This binds nothing. Write a name from the store, such as "User/message".',
  'expected-key': (after: string) =>
    after ? `A name must follow "${after}".` : 'A name from the store must stand here.',
  'expected-alias': () => 'A name must follow AS, as in "message AS msg".',
  'invalid-alias': (name: string) =>
    `"${name}" can't be a component's member. Write AS and a name such as "myValue".`,
  'model-as-alias': () => 'v-model is no name. Write IS v-model.',
  'expected-model': () => 'v-model must follow IS. To give it a name, write AS.',
  'misplaced-keyword': (word: string) =>
    `${word} is out of place. The order is: path AS name IS v-model VIA target.`,
  'missing-comma': (word: string) => `A comma is missing before "${word}".`,
  'odd-character': (character: string, name: string, advice: string) =>
    `"${character}" is ${name}. ${advice}`,
  'invalid-index': () =>
    'Brackets hold a number, as in rows[1]. For a variable, write :asr-bind-state="`rows[${i}]…`".',
  'misplaced-slash': (advice: string) => `"/" can't stand here. ${advice}`,
  'missing-colon': () =>
    '${…} works only in a template literal. Write :asr-bind-state="`${ns}/message`".',
  'unsafe-key': (key: string) => `The key "${key}" is refused: it leads to what all objects share.`,
  'getter-model': (path: string, sender: string, example: string) =>
    `A getter can't be written. Add VIA and ${sender}: "${path} IS v-model VIA ${example}".`,
  'method-model': (kind: string) =>
    `Only a value can be a model, and these are ${kind}. Remove IS.`,
  'pass-via': () => 'asr-pass writes to its source. Remove VIA.',
  'pass-deep': () =>
    'asr-pass hands the value on as it is. Remove .deep here, and put it where the store is bound.',
  'duplicate-name': (name: string) => `"${name}" is bound twice. Give one another name.`,
  'expected-event': () => 'The fixed name of an event must follow ON, as in "User/save ON click".',
  'misplaced-event': (reason: string) => `ON can't stand here. ${reason}.`,
  'unknown-modifier': (name: string, nearest: string | undefined, known: string[]) =>
    suggesting(`"${name}" is no modifier here.`, name, nearest, `There are ${known.join(', ')}.`),
  'misplaced-modifier': (name: string, reason: string) =>
    `.${name} would do nothing here, as ${reason}. Remove it.`,
  'event-payload': (name: string) =>
    `A binder takes no arguments: its payload is what the event gives. For another one, bind "${name}" with defineVuex or the vuex option, ` +
    `and write a listener that calls it.`,
  'misplaced-colon': (reason: string) =>
    `A colon says that the name is a prop, and ${reason}. Remove it.`,

  // Binders
  'unknown-binder': (name: string, nearest: string) =>
    suggesting(`${name} is no binder.`, name, nearest),
  'not-a-component': (tag: string) =>
    `<${tag}> is no component that can be bound. An element takes only events, as in ` +
    '"save ON click", and an input, a textarea or a select one model, as in "name IS v-model".',
  'field-model': (tag: string, reason: string) => `This <${tag}> can't take the model: ${reason}.`,
  'route-slot': () =>
    'This <router-view> has a slot. Put the binder on the <component :is> inside it.',
  'dynamic-binder': () => `This binder can't be compiled. Its value must be ${DYNAMIC_FORMS}.`,
  'dynamic-name': () => 'A bound name must be fixed. Add AS and a name.',
  'branch-mismatch': (name: string) =>
    `Both sides of the ternary must bind the same names in the same way, and "${name}" differs.`,
  'dynamic-debug': () => 'asr-debug takes no value. Write it alone, or remove it.',
  'pass-source': (name: string) =>
    `asr-pass can't find "${name}". Start the path with a variable or a member of the component.`,
  'unsupported-form': (form: string) =>
    `A binder in ${form} isn't compiled. Write it as an attribute, in the HTML or Pug <template> ` +
    'of a .vue file or in JSX.',
  'unknown-config': (path: string, reason: string) =>
    `asr-bind-config needs "${path}" at build time, but ${reason}. ` +
    'Put the array in the initial state, or write the binders out.',
  'invalid-config': (path: string, index: number, reason: string) =>
    `Entry ${index} of the config "${path}" is wrong: ${reason}`,
  'vapor-member': (name: string, tag: string) =>
    `"${name}" is no prop of <${tag}>, and with Vapor only props can be bound. ` +
    'Declare it there with defineProps or defineModel.',
  'vapor-form': (form: string) =>
    `${form} can't be compiled in a Vapor component. Use defineVuex, and pass the props yourself.`,
  'runtime-binding': (tag: string, names: string[], reason: string, edit: string) =>
    `<${tag}> binds ${names.map((name) => `"${name}"`).join(', ')} at run time, because ${reason}. ${edit}`,

  // Versions
  'needs-vue-2.7': (form: string, advice: string) =>
    `${form} needs Vue 2.7, and this project has an older one. ${advice}, or upgrade Vue.`,
  'unsupported-versions': (found: string) =>
    `Found ${found}. This needs the package's runtime, which needs Vue 3.3 with Vuex 4.0.2, or ` +
    'Vue 2.6.10 with Vuex 3.1, or later versions of those. The check and the types work on any.',

  // The child
  'unused-binding': (name: string, tag: string, nearest: string | undefined) =>
    suggesting(`<${tag}> never uses "${name}".`, name, nearest),
  'unused-listener': (name: string, tag: string, event: string) =>
    `<${tag}> never uses "${name}". To call this at the event, write ON ${event} in the place of AS ${name}.`,
  'unwritten-model': (name: string, tag: string, modelProp: string) =>
    `<${tag}> never emits update:${name}, so this model is never written. For its v-model, write AS ${modelProp}.`,
  'setup-name': (name: string, tag: string) =>
    `The setup of <${tag}> declares "${name}" itself, so the binding can't replace it. ` +
    'Declare it there with defineProps or defineModel.',
  'missing-prop': (name: string, tag: string) =>
    `<${tag}> uses "${name}", but has no such prop, so the value becomes an attribute. ` +
    'Declare the prop there, or remove the colon.',
  'missing-model': (name: string, tag: string) =>
    `<${tag}> writes "${name}", but the binding is no model, so the write is ignored. Bind it with IS v-model.`,
  'missing-binding': (name: string, tag: string, where: string) =>
    `<${tag}> uses "${name}", which this tag binds, but another one in ${where} doesn't. Bind it there too, or declare it in the child.`,
  'inner-write': (name: string, tag: string, write: string) =>
    `<${tag}> writes inside "${name}" (${write}), which changes the store without a commit. ` +
    'Bind it with IS v-model.deep.',

  // Options
  'invalid-option': (option: string, expected: string) => `${option} must be ${expected}.`,
  'unknown-section': (name: string, nearest: string | undefined) =>
    suggesting(`"${name}" is none of state, getters, mutations and actions.`, name, nearest),
  'dynamic-mapping': (reason: string) =>
    `This path can't be compiled, as ${reason}. Write it in place, as a string or a template ` +
    'literal. For a path that follows a prop, use defineVuex.',
  'alias-in-object': (name: string) =>
    `The key "${name}" is the name already. Write one path, without AS.`,
  'overridden-option': (key: string) =>
    `"${key}" would override what is compiled into this spread object. List the object in mixins.`,
  'name-clash': (name: string, option: string) =>
    `"${name}" is also in the component's ${option}. Rename or remove one of the two.`,
  'misplaced-macro': () => 'Call defineVuex in <script setup>, or in a function that setup calls.',
  'unbound-name': (name: string, nearest: string | undefined) =>
    suggesting(`This defineVuex doesn't bind "${name}".`, name, nearest),
  'unreadable-local': () =>
    "The local module's member names can't be read from this. Write them out, " +
    'or take them from constants and functions in this file.',

  // Files
  'syntax-error': (cause: string) => `The file doesn't parse: ${cause}`,
  'script-src': () =>
    "A <script src> can't stand beside <script setup>. Import that file, or move its code here.",
  'changed-child': () =>
    "Another plugin has changed this component, so its parents' bound names can't be added to its " +
    'props. Put vuexAsr() before that plugin, or declare the props here.',
  'uncompiled-binder': (advice: string) =>
    `This binder reaches Vue uncompiled, where it does nothing. ${advice}`,
  'internal-error': (cause: string) =>
    `This file was left as it is, and its store names unchecked, after a fault in vuex-asr: ${cause}`,
  'unreadable-file': (cause: string) => `The file can't be read: ${cause}`,
  'unread-config': (cause: string) =>
    `This config couldn't be read, so the aliases, options or packages that it names may be missing: ${cause}`,
  'over-limit': (what: string, limit: number) =>
    `The limit for ${what} is ${limit.toLocaleString('en')}. Split this up.`,

  // The store
  'unknown-name': (kind: string, name: string, nearest: string | undefined) =>
    suggesting(`The store has no ${kind} "${name}".`, name, nearest),
  'wrong-kind': (name: string, actual: string, wanted: string) =>
    `"${name}" is ${actual}, not ${wanted}.`,
  'unknown-constant': (owner: string, key: string, nearest: string | undefined) =>
    suggesting(`${owner} has no "${key}", so this is undefined.`, key, nearest),
  'unknown-member': (subject: string, key: string, nearest: string | undefined, advice: string) =>
    suggesting(`${subject} has no member "${key}".`, key, nearest, advice),
  'helper-without-names': (helper: string, text: string) =>
    `${helper} maps nothing without a list of names. Write ${helper}('${text}', […]) or ${helper}(['${text}']).`,
  'helper-with-namespace': (helper: string, id: string) =>
    `Pinia's ${helper} takes a store's function, and no namespace. Import the one for "${id}", and give it that.`,
  'unused-name': (kind: string, name: string) => `Nothing uses the ${kind} "${name}".`,
  'no-store': (folder: string) =>
    `No file in ${folder} calls createStore or new Vuex.Store. Name the store's file with ` +
    'the store option (--store).',
  'several-stores': (files: string[]) =>
    `Several files create a store: ${files.join(', ')}. Choose one with the store option (--store).`,
  'unreadable-store': (cause: string) => `The store can't be read: ${cause}`,

  // Pinia
  'unknown-store': (path: string, nearest: string | undefined, ids: string[]) =>
    suggesting(
      `"${path}" starts with the id of no Pinia store.`,
      path,
      nearest,
      (ids.length
        ? `The ids are ${ids.slice(0, 12).join(', ')}${ids[12] ? ' and more' : ''}. `
        : '') + 'For a store in a package, add its file to the store option.',
    ),
  'unreadable-pinia-store': (place: string, cause: string) =>
    `This store may be defined in a file that can't be read. ${place}: ${cause}`,
  'unreturned-member': (id: string, name: string) =>
    `The setup of the store "${id}" declares "${name}", but doesn't return it. Add it to what is returned.`,
  'duplicate-member': (id: string, name: string, first: string, second: string) =>
    `In the store "${id}", "${name}" is both ${first} and ${second}, and one hides the other. Rename one.`,
  'leftover-vuex': () =>
    'This uses Vuex, and the project makes only Pinia stores. Use one of those, or name the ' +
    "Vuex store's file with the store option (--store).",
  'setup-reset': (id: string) =>
    `"${id}" is a setup store, for which Pinia has no $reset. Return a $reset of your own from it.`,
  'changing-store': () =>
    "No Pinia store has what this path names. Start it with a store's id, or with a changing id " +
    'and a slash before a name that some store has, as in `${id}/name`.',
  'duplicate-store': (id: string, files: string[]) =>
    `Several Pinia stores have the id "${id}": ${files.join(', ')}. Give each its own.`,
  'unexported-store': (id: string, file: string) =>
    `The Pinia store "${id}" isn't exported from ${file}, so it can't be imported here. Export it.`,
  'name-in-both': (path: string, id: string) =>
    `Both the Vuex store and the Pinia store "${id}" have "${path}". This binds Vuex's. Remove it there to bind Pinia's.`,
  'needs-vuex': (what: string, advice: string) =>
    `${what} needs Vuex, and this project has only Pinia. ${advice}.`,
} satisfies Record<string, (...args: never[]) => string | DiagnosticText>

export type DiagnosticCode = keyof typeof catalogue
export type MessageArguments<Code extends DiagnosticCode> = Parameters<(typeof catalogue)[Code]>

export function messageOf<Code extends DiagnosticCode>(
  code: Code,
  ...args: MessageArguments<Code>
): DiagnosticText {
  const result = (catalogue[code] as (...args: unknown[]) => string | DiagnosticText)(...args)
  return typeof result === 'string' ? { message: result } : result
}

const ADVICE_CODES = new Set<DiagnosticCode>([
  'unused-binding',
  'unused-listener',
  'unwritten-model',
  'setup-name',
  'missing-prop',
  'missing-model',
  'missing-binding',
  'inner-write',
  'internal-error',
  'name-in-both',
  'unread-config',
])

/** Whether a diagnostic is only advice, which never fails a build or a check. */
export const isAdvice = (code: DiagnosticCode): boolean => ADVICE_CODES.has(code)
