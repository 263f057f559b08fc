<script>
import Child from './Child.vue'

export default {
  components: { Child },
}
</script>

<template>
  <Child
    asr-bind-state="profile/nicknmae AS text IS v-model"
    asr-bind-getters="profile/greeting"
    asr-bind-actions="profile/forget AS clear"
  />
</template>
