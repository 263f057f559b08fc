export { deepAt, deepModel } from './deep/state'
export { deepVia } from './deep/via'
export { defineLocal } from './local/option'
export { ignoreWrite } from './members'
export { model, modelAt, modelPlugin } from './model'
export { mapValidators, withMembers, withMixin } from './options'
export { passedInside, passedMember, passedVariable } from './pass'
export { keysOf } from './path'
export { changing, writable } from './place'
export { live, readGetter, readState, senderOf, statePathOf } from './read'
export { vuex1Actions, vuex1Getters } from './vuex1'

/** Guards the text that compiled code keeps for warnings. */
export const isDev: boolean = process.env.NODE_ENV !== 'production'
