<template>
  <el-input v-model="userName$" />
</template>

<script>
import { model } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    userName$: model(['User', 'name']),
  },
}
</script>
