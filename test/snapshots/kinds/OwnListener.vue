<script>
import { mapState } from 'vuex'
import { bind, isDev } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="User/name AS msg"
const PropInput$1 = bind({
  computed: {
    ...mapState({ msg: state => state.User?.name }),
  },
  binder: isDev && '<PropInput asr-bind-state="User/name AS msg">',
})

// asr-bind-state="User/name AS msg"
const PropInput$2 = bind({
  computed: {
    ...mapState({ msg: state => state.User?.name }),
  },
  binder: isDev && '<PropInput asr-bind-state="User/name AS msg">',
})
</script>

<script setup>
import PropInput from '../children/PropInput.vue'
</script>

<template>
  <div>
    <component id="handled" :is="PropInput$1(PropInput)" @update:msg="$store.commit('User/rename', $event)" />
    <component id="unhandled" :is="PropInput$2(PropInput)" />
  </div>
</template>
