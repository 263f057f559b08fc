<template lang="pug">
form(@submit.prevent="$store.dispatch('Form/save', $event)")
  input#name(v-model.trim="formName$" @keyup.enter="$store.commit('Form/note', $event)")
</template>

<script>
import { model } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    formName$: model(['Form', 'name']),
  },
}
</script>
