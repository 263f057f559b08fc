import { createLocalVue, mount, shallowMount } from '@vue/test-utils'
import Vue from 'vue'
import Vuex from 'vuex'
import { VUE2 } from '../support/paths.js'
import { testClasses } from './classes.js'
import { compare } from './comparisons.js'

Vue.config.productionTip = Vue.config.devtools = false
const localVue = createLocalVue()
localVue.use(Vuex)

const adapt =
  (mounter) =>
  (component, { props, ...options }) =>
    mounter(component, { ...options, propsData: props, ...(options.store && { localVue }) })

compare({ mount: adapt(mount), shallowMount: adapt(shallowMount) }, VUE2)

testClasses(adapt(mount), VUE2, {
  'vue-class-component 7': [
    `import Vue from 'vue'\nimport Component from 'vue-class-component'`,
    '@Component({ OPTIONS })',
  ],
})
