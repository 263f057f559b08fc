<template>
  <div>
    <p>{{ nameInvalid ? nameInvalid[0].error : 'fine' }}</p>
    <input v-model="name" />
  </div>
</template>

<script>
import { mapValidators, model } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    name: model(['User', 'name']),
    ...mapValidators({
    nameInvalid: (validator) => validator.isInvalid('User.name'),
  }),
  },
}
</script>
