// The messages that say why a module or a use stays on Vuex, and what to do about it. The manual
// lists the codes.

export const PLACE_MESSAGES = {
  'changing-name': 'The name is chosen at run time. Choose among calls of the Pinia store instead.',
  'unknown-name': 'The store has no such name. Correct it, or remove this use.',
  escape: 'The store, or a part of it, is used as a value. Use the Pinia stores where it ends up.',
  'whole-state':
    'This takes a state with that of its modules, which Pinia keeps apart. Read the keys that it needs.',
  subscriber: "This subscribes to Vuex. Use a Pinia store's $subscribe or $onAction.",
  plugin: 'This is a Vuex plugin. Give the Pinia stores its equal, and remove it.',
  wrapper:
    'This replaces commit or dispatch, so their calls stay on the bridge. Use a Pinia store\'s $onAction, or add the comment "vuex-asr reaches: none".',
  'passed-in':
    'This function is handed the Vuex store, or a part of it. Let it get the Pinia stores itself.',
  'replaced-state':
    "This may use a state object that other code has replaced since. It is rewritten once nothing replaces that module's state.",
  'replace-state': "This replaces all of the state. Use each Pinia store's $patch.",
  'module-api': 'This manages the modules of the Vuex store. A Pinia store needs no registering.',
  'store-member': 'This uses a member that only the Vuex store has. Import what it needs.',
  'wrapped-handler':
    "This handler keeps Vuex's parameters. Write it as a plain function of the Pinia store.",
  'vuex-table':
    "These handlers aren't all written out for this module alone. Move them into its Pinia store.",
  'other-helper': "This helper isn't rewritten. Use Pinia's map helpers, or the store itself.",
  unfollowed:
    'This may ask the Vuex store. If it does, use the Pinia store. If not, add the comment "vuex-asr reaches: none".',
  'unresolved-import':
    'This import leads nowhere, and may be the store. Mend it, or add the comment "vuex-asr reaches: none".',
  'unreadable-file': "This file may use the store, and can't be read. Mend it.",
  'load-order':
    "Importing the Pinia store here would change the order in which files load. Import the store's file earlier in the entry.",
  'shared-file': 'An app with another store may use this file too. Give each app its own.',
  'request-store':
    "Each Vuex store has its own Pinia, which this code can't reach. Hand it the Pinia store.",
  'template-member':
    "This needs the store as a member, which this component can't be given. Hand it the value as a prop.",
  'unusual-form': "This form isn't rewritten. Use the Pinia store here by hand.",
  observed:
    'Other code would hear this differently. It is rewritten once no subscriber, wrapper, plugin or escape is left.',
  'vuex-only': 'This option needs Vuex. Use data, a computed property or a path instead.',
  framework: "The framework installs the Vuex store. Set Pinia up in the framework's own way.",
  'test-store':
    "This test makes a Vuex store of the app's modules. Use setActivePinia(createPinia()) instead.",
  hydration:
    'This replaces the state of Pinia, which a store that is in use by then would lose. If no store is used before, add the comment "vuex-asr reaches: none".',
  'still-vuex':
    'This may still need Vuex. If it does, use the Pinia stores or remove it. If not, add the comment "vuex-asr reaches: none".',
  'failed-check':
    'The new text of this file failed the last check, so it is as it was. A note says why. Move its uses by hand.',
  'internal-error':
    'The rewrite of this file failed, so it is as it was. This is a fault of vuex-asr: please report it.',
}

export type PlaceCode = keyof typeof PLACE_MESSAGES

export const MODULE_MESSAGES = {
  registered:
    "This module is registered at run time, comes from a package, or differs with the environment. List it in its parent's modules, with the same names in every build.",
  madeByCode: 'This module is a class, or is made by code. Write its options as one object.',
  severalFiles: 'This module is joined from several files. Put its parts into one.',
  usesVariables:
    'This module is made by a function, and uses its variables. Write its options at the top of a file.',
  sharedOptions:
    "This uses the module's options a second time. Give each module its own, and export what other code needs by itself.",
  oddState: "This module's state is no plain object. Make it one.",
  unknownState:
    'Only the running app has this state, so it may be no plain object. Give it a fallback, as in "saved || {}".',
  reservedKey: "This module's state has a key that Pinia keeps for itself. Rename it.",
  commonJs: 'This file is CommonJS. Use import and export.',
  named: 'Its comment says that it can reach this module.',
  noCreation: "The store isn't made by one call of createStore or new Vuex.Store. Make it so.",
  ownPinia:
    "The bridge can't share the app's own Pinia. Make just one, and export it from a file that doesn't import the Vuex store.",
  nuxtConfig:
    'Pinia is to be added to this config. Export an object whose buildModules are written out.',
  nuxt: "On Nuxt 3 and 4, Pinia belongs to @pinia/nuxt, which the bridge can't share. Move the modules by hand.",
  throws:
    "This module's file fails when it runs without the app's packages and environment, so its options can't be read:",
  uncachedGetter:
    'Vuex 4.0 runs this getter at each read, and Pinia would cache it, though it reads more than state that moves. Upgrade to Vuex 4.1, which caches too, and test the app.',
  fault: "This file's new text failed, so it is as it was. A note says why.",
}

export type ModuleCause = keyof typeof MODULE_MESSAGES
