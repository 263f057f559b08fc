<script setup>
import AnyBox from './AnyBox.vue'
import { mapState } from 'vuex'
import { live, useMapped } from 'unplugin-vuex-asr/runtime'

const { msg$1 } = useMapped({
  computed: {
    ...live(mapState({ msg$1: (state) => state.message })),
  },
})
</script>

<template>
  <AnyBox is="h2" :msg="msg$1" />
  <AnyBox is="h2" :msg="$store.state.message" />
</template>
