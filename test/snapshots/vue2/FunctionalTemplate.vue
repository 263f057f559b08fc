<template functional>
  <div><b>{{ props.msg }}</b><component :is="$options.methods.GlobalInput$1(parent.$options, 'global-input')" /></div>
</template>

<script>
import { mapState } from 'vuex'
import { bind, isDev } from 'unplugin-vuex-asr/runtime/vue2'

// asr-bind-state="User/name AS msg"
const GlobalInput$1 = bind({
  computed: {
    ...mapState({ msg: state => state.User?.name }),
  },
  binder: isDev && '<global-input asr-bind-state="User/name AS msg">',
})

export default {
  methods: { GlobalInput$1 },
}
</script>
