<script setup>
import PropInput from '../children/PropInput.vue'
import { ignoreWrite, isDev } from 'unplugin-vuex-asr/runtime'

const ignoreMsg$klwo = ignoreWrite('msg', isDev && '<PropInput asr-bind-state="User/name AS msg">')
</script>

<template>
  <div>
    <PropInput id="handled" :msg="$store.state.User?.name" @update:msg="$store.commit('User/rename', $event)" />
    <PropInput id="unhandled" :msg="$store.state.User?.name" @update:msg="ignoreMsg$klwo" />
  </div>
</template>
