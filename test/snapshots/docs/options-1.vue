<script>
import { INCREMENT } from './types.js'
import { mapActions, mapGetters, mapMutations, mapState } from 'vuex'
import { model } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    ...mapState({ who: (state) => state.User.name }),
    ...mapGetters({ total: 'total', length: 'User/size' }),
    msg: model(['User', 'message']),
  },
  methods: {
    ...mapMutations([INCREMENT]),
    ...mapActions({ save: 'User/save' }),
  },
}
</script>
