export { defineLocal } from './local/option'
export { ignoreWrite, readGetter } from './members'
export { model, modelPlugin, readModel, writeState } from './model'
export { mapValidators, withMembers } from './options'
export { readMember, writeInside, writeMember, writeVariable } from './pass'
export { keysOf, readPath } from './path'
export { useVuex } from './use-vuex'
export { vuex1Actions, vuex1Getters } from './vuex1'

/** Guards the text that compiled code keeps for warnings. */
export const isDev: boolean = process.env.NODE_ENV !== 'production'
