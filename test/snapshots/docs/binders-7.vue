<template>
  <el-input v-model="userName$" :size="uiSize$" />
</template>

<script>
import { mapState } from 'vuex'
import { live, model } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    ...live(mapState({ uiSize$: (state) => state.Ui?.size })),
    userName$: model(['User', 'name']),
  },
}
</script>
