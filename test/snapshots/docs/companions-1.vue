<script>
import { mapValidators } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    ...mapValidators({ nameProblems: (validator) => validator.isInvalid('User.name') }),
  },
}
</script>
