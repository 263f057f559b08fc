import Vue from 'vue'
import VueRouter from 'vue-router'
import Vuex from 'vuex'
import TextInput from '../../fixtures/children/TextInput.vue'

// Before Vuex adds its mixin, so that Vue has to merge this component's options again.
Vue.component('GlobalInput', TextInput)
Vue.use(Vuex).use(VueRouter)
Vue.config.productionTip = false
Vue.config.devtools = false

export const platform = {
  async mount(component, element, { store, pinia, props, plugins = [], routes, onError, mixin }) {
    const { options } = Vue
    if (mixin) Vue.mixin(mixin)
    for (const [plugin, options] of plugins) plugin.install(Vue, options)
    const router = routes && new VueRouter({ mode: 'abstract', routes })
    if (router) await router.push('/')
    Vue.config.errorHandler = onError
    const root = new Vue({ store, pinia, router, render: (h) => h(component, { props }) })
    root.$mount(element.appendChild(document.createElement('div')))
    function unmount() {
      root.$destroy()
      if (mixin) Vue.options = options
    }
    return { vm: root.$children[0], router, unmount }
  },

  lazy: (child) => async () => child,
  // A root's props aren't made reactive here.
  markRaw: (child) => child,
  createLogger: Vuex.createLogger,
  set: Vue.set,
  remove: Vue.delete,

  functionalInput: (declared) => ({
    functional: true,
    props: declared,
    render: (h, { props, listeners }) =>
      h('input', {
        domProps: { value: props.msg },
        on: { input: (event) => listeners['update:msg'](event.target.value) },
      }),
  }),
}
