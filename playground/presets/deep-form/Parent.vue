<script>
import Child from './Child.vue'

export default {
  components: { Child },
}
</script>

<template>
  <Child asr-bind-state="order IS v-model.deep" />
</template>
