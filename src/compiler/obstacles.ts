// Why a bound name isn't a plain prop, each with the edit that would make it one.

const DECLARE = 'Declare it as a prop in the child.'
const SAY_PROP =
  'If the child has a prop of that name, write a colon before the name, as in AS :size.'

/** `where` is another file that the obstacle is in. */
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
  modifiers: () => ["Vue 2's .sync takes no modifiers", 'Remove them, or use VIA.'],
  debug: () => ['asr-debug logs all its names from there', 'Remove asr-debug.'],
  reserved: () => ['Vue gives an attribute of that name a meaning', 'Choose another name with AS.'],

  // The child
  'not-compiled': () => [
    'the child is no .vue file of this project that the plugin compiles',
    DECLARE,
  ],
  open: () => ['the child has a mixin or other parts that the build does not follow', DECLARE],
  opaque: () => ['the child uses its instance or its props as a whole', DECLARE],
  'own-name': () => [
    'the binding replaces something of that name in the child',
    'Remove that from the child, or make it a prop.',
  ],
  'late-read': () => [
    'the child may read it after a write or a call, when a prop would still have the old value',
    `${DECLARE} Then read it before that call, or in a watcher.`,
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
