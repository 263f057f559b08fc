<template>
  <div>
    <p>{{ nameInvalid ? nameInvalid[0].error : 'fine' }}</p>
    <input v-model="name" />
  </div>
</template>

<script>
import { mapState } from 'vuex'
import { mapValidators, model } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    name: model(mapState({ name: state => state.User?.name }).name, ['User', 'name']),
    ...mapValidators({
    nameInvalid: (validator) => validator.isInvalid('User.name'),
  }),
  },
}
</script>
