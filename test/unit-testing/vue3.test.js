import { mount, shallowMount } from '@vue/test-utils'
import { ROOT } from '../support/paths.js'
import { testClasses } from './classes.js'
import { compare } from './comparisons.js'
import './pinia.js'

const adapt =
  (mounter) =>
  (component, { store, props, ...global }) =>
    mounter(component, { props, global: { ...global, plugins: store ? [store] : [] } })

compare({ mount: adapt(mount), shallowMount: adapt(shallowMount) }, ROOT)

const FACING = `import { Component, Vue } from 'vue-facing-decorator'`
testClasses(adapt(mount), ROOT, {
  'vue-class-component 8': [
    `import { Options, Vue } from 'vue-class-component'`,
    '@Options({ OPTIONS })',
  ],
  'vue-facing-decorator': [FACING, '@Component({ OPTIONS })'],
  'its options': [FACING, '@Component({ mixins: [{}], options: { OPTIONS } })'],
  'its options, with mixins': [FACING, '@Component({ options: { OPTIONS mixins: [{}] } })'],
})
