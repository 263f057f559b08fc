<script setup>
import PropInput from '../children/PropInput.vue'
import { mapState } from 'vuex'
import { ignoreWrite, isDev, live, useMapped } from 'unplugin-vuex-asr/runtime'

const ignoreMsg$1 = ignoreWrite('msg', isDev && '<PropInput asr-bind-state="User/name AS msg">')

const { msg$1 } = useMapped({
  computed: {
    ...live(mapState({ msg$1: (state) => state.User?.name })),
  },
})
</script>

<template>
  <div>
    <PropInput id="handled" :msg="msg$1" @update:msg="$store.commit('User/rename', $event)" />
    <PropInput id="unhandled" :msg="msg$1" @update:msg="ignoreMsg$1" />
  </div>
</template>
