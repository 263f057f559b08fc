// An obstacle is a reason why a bound name can't be compiled to a plain prop. Each comes with a
// description of the edit that would remove it.

const DECLARE =
  'Declare it as a prop in the child, which then writes a model with defineModel or an update: event.'
const ACCEPT = 'If a prop will do, write a colon before the name on each tag, as in AS :name.'
const SAY_PROP =
  'If the child has a prop of that name, write a colon before the name, as in AS :size.'

/**
 * Each obstacle's reason and edit. `where` names another file that uses the child and causes it.
 */
const OBSTACLES = {
  // The tag
  'unread-child': () => [
    "the build can't read the child",
    `${SAY_PROP} If it is a component of your own, import it in this file.`,
  ],
  'changing-child': () => ['only the running app knows the child', SAY_PROP],
  jsx: () => ["the build doesn't read a child in JSX", SAY_PROP],
  functional: () => ['this template is functional', 'Make it an ordinary template.'],
  'set-by-tag': () => [
    'the tag may set that prop itself',
    'Remove that attribute, or write out the props of its v-bind object.',
  ],
  modifiers: () => [
    "Vue 2's .sync takes no modifiers",
    'Remove them, and convert the value in the child or in a mutation.',
  ],
  debug: () => ['asr-debug logs all its names from there', 'Remove asr-debug.'],
  reserved: () => ['Vue gives an attribute of that name a meaning', 'Choose another name with AS.'],

  // The child
  'not-compiled': () => [
    'the child is no .vue file of this project that the plugin compiles',
    DECLARE,
  ],
  open: () => [
    'the child has a mixin, or options or blocks that the build does not follow',
    DECLARE,
  ],
  opaque: () => [
    "the child uses its instance or its props in a way that the build can't follow, as $watch and $props do",
    DECLARE,
  ],
  'own-name': () => [
    'the binding replaces something of that name in the child',
    'Remove that from the child, or make it a prop.',
  ],
  'late-read': () => [
    'the child may read it while it is made, or after a write or a call, when a prop could still have the old value',
    'Read it before that write or call. Or, if the old value will do there, write a colon before the name on each tag, as in AS :name.',
  ],
  'late-write': () => [
    'the child may write it in a later tick, and the event of a prop is lost once the child has unmounted',
    ACCEPT,
  ],
  'read-in-data': () => [
    'the child reads it in data(), where a computed property is still undefined and a prop is not',
    ACCEPT,
  ],
  taken: () => [
    'the child has that name with a $ or with "Modifiers" after it, which the build would need',
    'Rename that in the child.',
  ],
  'own-event': () => ['the child sends or hands on the event that would write it', DECLARE],
  'passed-on': () => [
    'the child passes it to a tag that binds at run time',
    'End that binding first.',
  ],
  unused: () => ['the child never uses it', 'Remove the binding.'],
  forwarded: () => ['the child may use it itself, or hand it on with its attributes', SAY_PROP],
  'fixed-list': () => ["the build can't add to the type of the child's props", DECLARE],

  // The child's other uses
  'global-name': () => ['a global mixin or property has that name too', 'Choose another name.'],
  'unbound-use': (where: string) => [
    `${where} uses the child without binding it, and a plugin may give it that name there`,
    DECLARE,
  ],
  attribute: (where: string) => [
    `${where} may give the child an attribute or a listener of that name`,
    DECLARE,
  ],
  ref: (where: string) => [`${where} may read it through a ref at any time`, DECLARE],
  frozen: (where: string) => [
    `${where} has the child under v-once, v-memo or KeepAlive, where a prop stops changing`,
    DECLARE,
  ],
  'unseen-tag': () => [
    "the search for the child's parents didn't find this tag",
    `Import the child by its own path, or declare the prop there.`,
  ],
} satisfies Record<string, (where: string) => [reason: string, edit: string]>

export interface Obstacle {
  is: keyof typeof OBSTACLES
  where?: string
}

export const explain = ({ is, where = '' }: Obstacle): [reason: string, edit: string] =>
  OBSTACLES[is](where)
