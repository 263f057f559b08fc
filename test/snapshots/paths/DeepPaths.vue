<template>
  <div>
    <text-input id="city" v-bind="TextInput$1()" />
    <text-input id="row" v-bind="TextInput$2()" />
    <text-input id="list" v-bind="TextInput$3()" />
    <text-input id="mutation" v-bind="TextInput$4()" />
    <text-input id="action" v-bind="TextInput$5()" />
  </div>
</template>

<script>
import TextInput from '../children/TextInput.vue'
import { bindMembers, isDev, model, readGetter, readState } from 'unplugin-vuex-asr/runtime'

const TextInput$1 = bindMembers({
  computed: {
    msg: model(['form', 'address', 'city']),
  },
  binder: isDev && '<text-input asr-bind-state="form.address.city AS msg IS v-model">',
})

const TextInput$2 = bindMembers({
  computed: {
    msg: model(['rows', 1, 'name']),
  },
  binder: isDev && '<text-input asr-bind-state="rows[1].name AS msg IS v-model">',
})

const TextInput$3 = bindMembers({
  computed: {
    msg: model(['form', 'tags', 0]),
  },
  binder: isDev && '<text-input asr-bind-state="form.tags[0] AS msg IS v-model">',
})

const TextInput$4 = bindMembers({
  computed: {
    msg: {
      get() {
        return readState(this.$store, ['User', 'name'])
      },
      set(value) {
        this.$store.commit('User/rename', value)
      },
    },
  },
  binder: isDev && '<text-input asr-bind-state="User/name AS msg IS v-model VIA User/rename">',
})

const TextInput$5 = bindMembers({
  computed: {
    msg: {
      get() {
        return readGetter(this.$store, 'Guest/size')
      },
      set(value) {
        this.$store.dispatch('Guest/save', value)
      },
    },
  },
  binder: isDev && '<text-input asr-bind-getters="Guest/size AS msg IS v-model VIA action Guest/save">',
})

export default { components: { TextInput },
  methods: {
    TextInput$1,
    TextInput$2,
    TextInput$3,
    TextInput$4,
    TextInput$5,
  },
}
</script>
