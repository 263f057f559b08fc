<template functional>
  <div><b>{{ props.msg }}</b><global-input v-bind="$options.methods.bindGlobalInput$1ezq()" /></div>
</template>

<script>
import { mapState } from 'vuex'
import { bind, isDev } from 'unplugin-vuex-asr/runtime/vue2'

const bindGlobalInput$1ezq = bind({
  tag: 'global-input',
  computed: {
    ...mapState({ msg: (state) => state.User?.name }),
  },
  binder: isDev && '<global-input asr-bind-state="User/name AS msg">',
})

export default {
  methods: {
    bindGlobalInput$1ezq,
  },
}
</script>
