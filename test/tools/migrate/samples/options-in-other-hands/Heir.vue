<template><i>{{ first }}</i></template>
<script>
import Parent from './Parent.vue'

export default {
  extends: Parent,
  data() {
    return { first: this.twice() }
  },
}
</script>
