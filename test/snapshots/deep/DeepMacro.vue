<script setup>
import { deepModel, useVuex } from 'unplugin-vuex-asr/runtime'

const { user } = useVuex({
  computed: {
    user: deepModel(['user']),
  },
})
</script>

<template>
  <input id="name" v-model="user.name" />
</template>
