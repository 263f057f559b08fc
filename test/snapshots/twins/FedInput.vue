<script setup>
import PropInput from '../children/PropInput.vue'
import { ignoreWrite, isDev } from 'unplugin-vuex-asr/runtime'

defineProps(['isBound'])

const ignoreMsg$klwo = ignoreWrite('msg', isDev && '<PropInput asr-bind-state="User/name AS msg">')
</script>

<template>
  <PropInput v-if="isBound" :msg="$store.state.User?.name" @update:msg="ignoreMsg$klwo" />
  <PropInput v-else :msg="$store.state.User.name" />
</template>
