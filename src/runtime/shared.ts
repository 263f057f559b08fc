// The exports that the runtime entries for Vue 3, 2.7 and 2.6 have in common.

export { deepIn } from './deep/pinia'
export { deepAt, deepModel } from './deep/state'
export { deepVia } from './deep/via'
export { defineLocal } from './local/option'
export { ignoreWrite } from './members'
export { logBound } from './dev'
export { model, modelAt, modelPlugin } from './model'
export { setState } from './set-state'
export { modified } from './modifiers'
export { mapValidators, withMembers, withMixin } from './options'
export { passedInside, passedMember, passedVariable } from './pass'
export { indexOrKeys as keysOf, readPath, writePath } from './path'
export { actionOf, keysIn, placeIn, storeNamed } from './pinia'
export { changing, writable } from './place'
export { live, readGetter, readState, senderOf, statePathOf } from './read'
export { vuex1Actions, vuex1Getters } from './vuex1'

/** Compiled code writes `isDev && '…'`, so that production bundles drop the text of warnings. */
export const isDev: boolean = process.env.NODE_ENV !== 'production'
