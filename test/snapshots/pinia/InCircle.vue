<script setup>
import ShowText from '../children/ShowText.vue'

useCircle()
</script>

<template>
  <ShowText v-bind="bindShowText$1()" />
</template>

<script>
import { mapState } from 'pinia'
import { bindMembers, isDev } from 'unplugin-vuex-asr/runtime'
import { useCircle } from './stores/circle.js'

const bindShowText$1 = bindMembers({
  computed: {
    ...mapState((pinia) => useCircle(pinia), { msg: 'word' }),
  },
  binder: isDev && '<ShowText asr-bind-state="circle/word AS msg">',
})
</script>
